package org.minshare.model;

/** What a result proves. */
public enum Status {
    /** No allocation that meets the requirements costs less. */
    OPTIMAL,
    /** Stopped early with an allocation that meets every requirement. */
    FEASIBLE,
    /** No Pareto-optimal allocation meets the requirements. */
    INFEASIBLE,
    /** Stopped early with no allocation. */
    UNKNOWN
}
