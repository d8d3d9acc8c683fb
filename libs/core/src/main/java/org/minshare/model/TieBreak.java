package org.minshare.model;

/** How to choose among the allocations of least cost. */
public enum TieBreak {
    /** The fewest sharings, then the highest margin to within 0.001. */
    BALANCED,
    /** Whichever the search meets first. */
    FIRST
}
