package org.minshare.core.search.pool;

import org.minshare.core.search.Effort;

/**
 * Packs by placing the largest item first, each into the bin that has the most room for it. That succeeds at once where
 * the ranges are wide, and fails at once where the large items are what does not fit.
 */
final class ItemByItem {
    final int[] binOf;
    final long[] sums;

    private final Bins bins;
    private final long[] gainsLeft;
    private final long[] lossesLeft;

    /** Per item, the bins that it has yet to be tried in. */
    private final long[] untried;

    ItemByItem(Bins bins) {
        this.bins = bins;
        int items = bins.amounts().length;
        binOf = new int[items];
        sums = new long[bins.count()];
        untried = new long[items + 1];
        gainsLeft = new long[items + 1];
        lossesLeft = new long[items + 1];
        for (int item = items - 1; item >= 0; item--) {
            gainsLeft[item] = gainsLeft[item + 1] + Math.max(0, bins.amounts()[item]);
            lossesLeft[item] = lossesLeft[item + 1] + Math.max(0, -bins.amounts()[item]);
        }
    }

    Bins.Outcome pack(long mostPlacements, Effort effort) {
        long[] amounts = bins.amounts();
        int item = 0;
        untried[0] = worthTrying(0);
        for (long placements = 0; placements < mostPlacements; placements++) {
            effort.spend(12L * sums.length);
            while (untried[item] == 0) {
                if (--item < 0) {
                    return Bins.Outcome.IMPOSSIBLE;
                }
                sums[binOf[item]] -= amounts[item];
            }
            int bin = roomiest(untried[item], Long.signum(amounts[item]));
            untried[item] &= ~(1L << bin);
            binOf[item] = bin;
            sums[bin] += amounts[item];
            if (!canBeCompleted(item + 1)) {
                sums[bin] -= amounts[item];
            } else if (++item == amounts.length) {
                return Bins.Outcome.PACKED;
            } else {
                untried[item] = worthTrying(item);
            }
        }
        return Bins.Outcome.GAVE_UP;
    }

    /** Of bins that are alike and equally full, one will do. */
    private long worthTrying(int item) {
        long worth = bins.allowed()[item];
        for (int bin = 1; bin < sums.length; bin++) {
            worth &= bins.likePrevious()[bin] && sums[bin] == sums[bin - 1] ? ~(1L << bin) : -1L;
        }
        return worth;
    }

    private int roomiest(long among, int sign) {
        int best = -1;
        long most = Long.MIN_VALUE;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            int bin = Long.numberOfTrailingZeros(rest);
            long room = sign * (bins.ranges()[bin].middle() - sums[bin]);
            if (room > most) {
                most = room;
                best = bin;
            }
        }
        return best;
    }

    private boolean canBeCompleted(int next) {
        long missing = 0;
        long over = 0;
        for (int bin = 0; bin < sums.length; bin++) {
            missing += Math.max(0, bins.ranges()[bin].least() - sums[bin]);
            over += Math.max(0, sums[bin] - bins.ranges()[bin].most());
        }
        return missing <= gainsLeft[next] && over <= lossesLeft[next];
    }
}
