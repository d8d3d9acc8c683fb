package org.minshare.core.search.pool;

import java.util.function.IntPredicate;

/**
 * Tells whether the few odd items among round ones can give every bin the remainder that its range needs. One balance of
 * 11,325 can't make five bins end in 5, which a search over the round items would take very long to see.
 *
 * <p><b>No packing is lost</b>, because a bin's sum is that of its odd items and a multiple of the round items' greatest
 * common divisor. <b>Cost:</b> 3^k for each bin, with k odd items.
 */
final class Remainders {
    private final long grain;

    /** By subset of the odd items. */
    private final long[] sums;

    /** Any items may be called odd, but there should be few. */
    Remainders(long[] amounts, IntPredicate isOdd) {
        long divisor = 0;
        long[] subsetSums = {0};
        for (int item = 0; item < amounts.length; item++) {
            if (isOdd.test(item)) {
                subsetSums = withItem(subsetSums, amounts[item]);
            } else {
                divisor = greatestCommonDivisor(divisor, Math.abs(amounts[item]));
            }
        }
        grain = Math.max(1, divisor);
        sums = subsetSums;
    }

    /** Returns false only if the items can't all be packed into bins with these ranges. */
    boolean fit(Range[] bins) {
        int all = sums.length - 1;
        boolean[] placed = new boolean[sums.length];
        placed[0] = true;
        for (Range bin : bins) {
            boolean[] before = placed;
            placed = new boolean[sums.length];
            for (int taken = 0; taken <= all; taken++) {
                if (bin.least() + Math.floorMod(sums[taken] - bin.least(), grain) <= bin.most()) {
                    for (int union = taken; union <= all; union = (union + 1) | taken) {
                        placed[union] |= before[union ^ taken];
                    }
                }
            }
        }
        return placed[all];
    }

    static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    private static long[] withItem(long[] sums, long amount) {
        long[] more = new long[2 * sums.length];
        for (int subset = 0; subset < sums.length; subset++) {
            more[subset] = sums[subset];
            more[sums.length + subset] = sums[subset] + amount;
        }
        return more;
    }
}
