package org.minshare.model;

/** The rule that an allocation must meet. */
public enum Fairness {
    /** Nobody prefers another's bundle, allowing for entitlements. */
    ENVY_FREE,
    /** Everyone gets at least their fair share. */
    PROPORTIONAL,
    /** Everyone gets their utility in the competitive equilibrium, less the tolerance. */
    MAX_NASH,
    /** Only Pareto optimality and the instance's other rules apply. */
    NONE
}
