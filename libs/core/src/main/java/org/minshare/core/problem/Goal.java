package org.minshare.core.problem;

import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * The allocations that a search looks for.
 *
 * @param maxCost null for any cost
 * @param maxPaid the most that may be paid in all; null for anything within the limits
 * @param maxSharings {@link #ANY_SHARINGS} for any number
 * @param minMargin null for any margin
 */
public record Goal(
        @Nullable Rational maxCost,
        @Nullable Rational maxPaid,
        int maxSharings,
        @Nullable Rational minMargin) {
    public static final int ANY_SHARINGS = 1 << 30;

    public Goal(@Nullable Rational maxCost, int maxSharings, @Nullable Rational minMargin) {
        this(maxCost, null, maxSharings, minMargin);
    }

    public static Goal costing(@Nullable Rational maxCost) {
        return new Goal(maxCost, ANY_SHARINGS, null);
    }

    /** Returns whether every allocation that meets this goal meets the other. */
    public boolean within(Goal other) {
        return isAtMost(maxCost, other.maxCost)
                && isAtMost(maxPaid, other.maxPaid)
                && maxSharings <= other.maxSharings
                && (other.minMargin == null || (minMargin != null && minMargin.compareTo(other.minMargin) >= 0));
    }

    public boolean paysNothing() {
        return maxPaid != null && maxPaid.isZero();
    }

    /** Returns whether a tree that was begun for the other goal serves this one. One with no payments has no purses. */
    public boolean continues(Goal other) {
        return within(other) && paysNothing() == other.paysNothing();
    }

    public boolean affords(Rational cost, int sharings) {
        return sharings <= maxSharings && isAtMost(cost, maxCost);
    }

    private static boolean isAtMost(@Nullable Rational cap, @Nullable Rational other) {
        return other == null || (cap != null && cap.compareTo(other) <= 0);
    }
}
