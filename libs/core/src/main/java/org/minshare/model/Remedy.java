package org.minshare.model;

import java.util.List;

/**
 * A kind of requirement without which an infeasible instance has a division. Only the solver constructs one.
 *
 * @param drop the kind to drop
 * @param names who or what stands in the way in one such division: the indivisible objects that it shares, the agents
 *     below their minimum, or the positions (from 1) of the constraints that it breaks; empty for fairness
 */
public record Remedy(Requirement drop, List<String> names) {
    public Remedy {
        names = List.copyOf(names);
    }

    /** The kinds of requirement that an instance can make. */
    public enum Requirement {
        INDIVISIBLE,
        MIN_UTILITIES,
        CONSTRAINTS,
        FAIRNESS
    }
}
