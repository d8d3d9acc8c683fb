package org.minshare.core.search.pool;

/**
 * A packing problem: put each item whole into a bin that allows it, so that each bin's sum lies in its range.
 *
 * @param amounts of either sign, the largest in size first
 * @param allowed per item, a mask of bins
 * @param ranges per bin; the last bin should be the largest
 * @param likePrevious per bin, whether it can be exchanged with the one before it
 */
record Bins(long[] amounts, long[] allowed, Range[] ranges, boolean[] likePrevious) {
    /** How a search for a packing ended. */
    enum Outcome {
        PACKED,
        IMPOSSIBLE,
        GAVE_UP
    }

    int count() {
        return ranges.length;
    }
}
