package org.minshare.model;

/** What to minimise, with k agents holding part of an object. */
public enum Objective {
    /** The sum of k − 1. */
    SHARINGS,
    /** The number of objects with k above 1. */
    SHARED_OBJECTS,
    /** The sum of the holders' absolute values for each object with k above 1. */
    SHARED_VALUE,
    /** The largest k. */
    MAX_SHARERS
}
