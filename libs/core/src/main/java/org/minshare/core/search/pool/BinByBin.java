package org.minshare.core.search.pool;

import java.util.Arrays;
import org.minshare.core.search.Effort;

/**
 * Packs by completing one bin at a time, guided by the sums that the items left can make, and the last bin takes the
 * rest. That suits narrow ranges. A negative item starts out in the bin, so that every choice adds to its sum.
 */
final class BinByBin {
    /** Says more about a bin than its own range does. */
    @FunctionalInterface
    interface Coupling {
        Coupling NONE = (bin, sums, range) -> range;

        /** Returns the part of the range that the bin's sum can lie in, given the sums of the bins before it. */
        Range narrow(int bin, long[] sums, Range range);
    }

    private static final int FREE = -1;

    /** With fewer items, trying every subset is quicker than a table of sums. */
    private static final int FEWEST_TABLED = 9;

    final int[] binOf;
    final long[] sums;

    private final Bins bins;
    private final Coupling coupling;
    private final Effort effort;
    private final long stepLimit;

    BinByBin(Bins bins, Coupling coupling, long mostSteps, Effort effort) {
        this.bins = bins;
        this.coupling = coupling;
        this.effort = effort;
        stepLimit = effort.steps() + mostSteps;
        binOf = new int[bins.amounts().length];
        Arrays.fill(binOf, FREE);
        sums = new long[bins.count()];
    }

    Bins.Outcome pack() {
        if (fill(0, 0, Arrays.stream(bins.amounts()).sum())) {
            return Bins.Outcome.PACKED;
        }
        return effort.steps() > stepLimit ? Bins.Outcome.GAVE_UP : Bins.Outcome.IMPOSSIBLE;
    }

    /** Fills the bins from this one on, which has no item before the first given, with items that add up to what is left. */
    private boolean fill(int bin, int firstItem, long left) {
        long leastAfter = 0;
        long mostAfter = 0;
        for (int later = bin + 1; later < sums.length; later++) {
            leastAfter += bins.ranges()[later].least();
            mostAfter += bins.ranges()[later].most();
        }
        Range range = bins.ranges()[bin].within(new Range(left - mostAfter, left - leastAfter));
        effort.spend(60 + 12L * binOf.length);
        if (range.isEmpty() || !everyItemHasABin(bin, firstItem)) {
            return false;
        }
        if (bin == sums.length - 1) {
            Arrays.setAll(binOf, item -> binOf[item] == FREE ? bin : binOf[item]);
            sums[bin] = left;
            return true;
        }
        return new Filling(bin, firstItem, left).tryEverySubset(range);
    }

    private boolean everyItemHasABin(int bin, int firstItem) {
        long losses = 0;
        long largest = 0;
        for (int item = 0; item < binOf.length; item++) {
            if (binOf[item] == FREE) {
                if (bins.allowed()[item] >>> bin >>> (item < firstItem ? 1 : 0) == 0) {
                    return false;
                }
                losses += Math.min(0, bins.amounts()[item]);
                largest = Math.max(largest, bins.amounts()[item]);
            }
        }
        long roomiest = Long.MIN_VALUE;
        for (int later = bin; later < sums.length; later++) {
            roomiest = Math.max(roomiest, bins.ranges()[later].most());
        }
        return largest + losses <= roomiest;
    }

    /** The choice of one bin's items. */
    private final class Filling {
        private final int bin;
        private final long left;
        private final int[] optional = new int[binOf.length];
        private final long[] sizes = new long[binOf.length];
        private int count;

        /** The items that go here because no later bin allows them. */
        private final int[] forced = new int[binOf.length];

        private int forcedCount;

        /** The bin's sum before any choice: the forced items, and the optional ones that are negative. */
        private long base;

        Filling(int bin, int firstItem, long left) {
            this.bin = bin;
            this.left = left;
            // When all the bins left are alike, the largest item may as well go in this one.
            boolean takesLargest = true;
            for (int later = bin + 1; later < sums.length; later++) {
                takesLargest &= bins.likePrevious()[later];
            }
            for (int item = firstItem; item < binOf.length; item++) {
                long allowedFromHere = bins.allowed()[item] >>> bin;
                if (binOf[item] != FREE || (allowedFromHere & 1) == 0) {
                    continue;
                }
                long amount = bins.amounts()[item];
                if (allowedFromHere == 1 || takesLargest) {
                    forced[forcedCount++] = item;
                    base += amount;
                } else {
                    sizes[count] = Math.abs(amount);
                    optional[count++] = item;
                    base += Math.min(0, amount);
                }
                takesLargest = false;
            }
        }

        boolean tryEverySubset(Range own) {
            if (own.most() < base) {
                return false;
            }
            SubsetSums reach = new SubsetSums(sizes, count, own.most() - base, count >= FEWEST_TABLED);
            effort.spend(reach.steps());
            if (!reach.canMake(0, own.least() - base, own.most() - base)) {
                return false;
            }
            Range range = bin == 0 ? own : coupling.narrow(bin, sums, own);
            boolean[] added = new boolean[count];
            boolean[] bothTried = new boolean[count];
            long sum = base;
            int position = 0;
            while (effort.steps() <= stepLimit) {
                effort.spend(12);
                boolean reachable = reach.canMake(position, range.least() - sum, range.most() - sum);
                if (reachable && position < count) {
                    // Of equal items the bin holds the first ones. Otherwise it aims at the middle of the range.
                    boolean positive = bins.amounts()[optional[position]] > 0;
                    bothTried[position] = position > 0 && isLikePrevious(position) && added[position - 1] != positive;
                    added[position] = bothTried[position] ? !positive : sum + sizes[position] <= range.middle();
                } else {
                    if (reachable && fillTheRest(added, sum)) {
                        return true;
                    }
                    do {
                        if (--position < 0) {
                            return false;
                        }
                        sum -= added[position] ? sizes[position] : 0;
                    } while (bothTried[position]);
                    added[position] = !added[position];
                    bothTried[position] = true;
                }
                sum += added[position] ? sizes[position] : 0;
                position++;
            }
            return false;
        }

        private boolean isLikePrevious(int position) {
            int item = optional[position];
            int previous = optional[position - 1];
            return bins.amounts()[item] == bins.amounts()[previous] && bins.allowed()[item] == bins.allowed()[previous];
        }

        private boolean fillTheRest(boolean[] added, long sum) {
            int largestItem = binOf.length;
            for (int index = 0; index < forcedCount; index++) {
                binOf[forced[index]] = bin;
                largestItem = Math.min(largestItem, forced[index]);
            }
            for (int position = 0; position < count; position++) {
                if (added[position] == bins.amounts()[optional[position]] > 0) {
                    binOf[optional[position]] = bin;
                    largestItem = Math.min(largestItem, optional[position]);
                }
            }
            sums[bin] = sum;
            // Bins that are alike go in the order of their largest items.
            if (fill(bin + 1, bins.likePrevious()[bin + 1] ? largestItem : 0, left - sum)) {
                return true;
            }
            for (int item = 0; item < binOf.length; item++) {
                binOf[item] = binOf[item] == bin ? FREE : binOf[item];
            }
            return false;
        }
    }
}
