package org.minshare.core.problem;

import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * The allocations that a search looks for.
 *
 * @param maxCost null for any cost
 * @param maxSharings {@link #ANY_SHARINGS} for any number
 * @param minMargin null for any margin
 */
public record Goal(
        @Nullable Rational maxCost,
        int maxSharings,
        @Nullable Rational minMargin) {
    public static final int ANY_SHARINGS = 1 << 30;

    public static Goal costing(@Nullable Rational maxCost) {
        return new Goal(maxCost, ANY_SHARINGS, null);
    }

    /** Returns whether every allocation that meets this goal meets the other. */
    public boolean within(Goal other) {
        return (other.maxCost == null || (maxCost != null && maxCost.compareTo(other.maxCost) <= 0))
                && maxSharings <= other.maxSharings
                && (other.minMargin == null || (minMargin != null && minMargin.compareTo(other.minMargin) >= 0));
    }

    public boolean affords(Rational cost, int sharings) {
        return sharings <= maxSharings && (maxCost == null || cost.compareTo(maxCost) <= 0);
    }
}
