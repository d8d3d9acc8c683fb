package org.minshare.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linear rule on shares: the sum of the terms lies between the bounds that are given.
 *
 * @param terms what is summed; terms for the same share add up
 * @param atLeast the lower bound, if any
 * @param atMost the upper bound, if any
 */
public record Constraint(
        List<Term> terms,
        @Nullable Rational atLeast,
        @Nullable Rational atMost) {
    public Constraint {
        terms = List.copyOf(terms);
    }

    /**
     * A multiple of one agent's share of one object.
     *
     * @param agent the agent's name
     * @param object the object's name
     * @param coefficient the multiple
     */
    public record Term(String agent, String object, Rational coefficient) {}
}
