package org.minshare.core.search.pool;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.search.Effort;

/**
 * Fills bins exactly from whole items, within a fixed number of steps. The targets add up to the items' total.
 *
 * <p>It completes one bin at a time, smallest first, and the largest takes what is left. Each bin tries large items
 * first, guided by a table of the sums that the smaller free items can make.
 */
final class Packing {
    /** The bin of each item if a packing was found; else whether that was only for want of steps. */
    record Answer(int @Nullable [] binOf, boolean gaveUp) {
        boolean impossible() {
            return binOf == null && !gaveUp;
        }
    }

    private static final long MOST_STEPS = 20_000_000;

    /** 32 MB, for the tables of all bins together. */
    private static final long MOST_TABLE_WORDS = 4_000_000;

    private static final int FREE = -1;

    private final long[] amounts;
    private final long[] targets;
    private final int[] order;
    private final int[] binOf;
    private long steps;
    private long spareTableWords = MOST_TABLE_WORDS;

    private Packing(long[] amounts, long[] targets) {
        this.amounts = amounts;
        this.targets = targets;
        order = IntStream.range(0, targets.length)
                .boxed()
                .sorted(Comparator.comparingLong(bin -> targets[bin]))
                .mapToInt(Integer::intValue)
                .toArray();
        binOf = new int[amounts.length];
        Arrays.fill(binOf, FREE);
    }

    /** Packs positive amounts, given largest first. */
    static Answer pack(long[] amounts, long[] targets, Effort effort) {
        Packing packing = new Packing(amounts, targets);
        boolean packed = packing.largeItemsHaveRoom() && packing.fill(0, 0);
        effort.spend(500 + packing.steps);
        return new Answer(packed ? packing.binOf : null, !packed && packing.steps > MOST_STEPS);
    }

    /** The items that are too large for a bin must fit in the larger bins together. */
    private boolean largeItemsHaveRoom() {
        long room = 0;
        int item = 0;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            for (; item < amounts.length && amounts[item] > targets[order[rank]]; item++) {
                room -= amounts[item];
            }
            if (room < 0 || targets[order[rank]] < 0) {
                return false;
            }
            room += targets[order[rank]];
        }
        return true;
    }

    /** Fills the bins from this rank on. Bins of one size go in order of their largest items, from the one given. */
    private boolean fill(int rank, int firstItem) {
        int bin = order[rank];
        if (rank == order.length - 1) {
            Arrays.setAll(binOf, item -> binOf[item] == FREE ? bin : binOf[item]);
            return true;
        }
        return targets[bin] == 0 ? fill(rank + 1, 0) : fill(new Bin(rank, firstItem));
    }

    private boolean fill(Bin bin) {
        spareTableWords -= bin.tableWords;
        boolean filled = bin.tryEverySubset();
        spareTableWords += bin.tableWords;
        return filled;
    }

    /** One bin, with the free items that fit it. */
    private final class Bin {
        private final int rank;
        private final long target;
        private final int[] items;
        private final int count;

        /** The total of the items from each position on. */
        private final long[] left;

        /** As bit sets, the sums that the items from each position on can make; null if that is too large. */
        private final long @Nullable [][] reachable;

        private final long tableWords;

        Bin(int rank, int firstItem) {
            this.rank = rank;
            target = targets[order[rank]];
            items = new int[amounts.length - firstItem];
            int fitting = 0;
            for (int item = firstItem; item < amounts.length; item++) {
                if (binOf[item] == FREE && amounts[item] <= target) {
                    items[fitting++] = item;
                }
            }
            count = fitting;
            left = new long[count + 1];
            for (int position = count - 1; position >= 0; position--) {
                left[position] = left[position + 1] + amounts[items[position]];
            }
            steps += 20 + 4L * amounts.length;
            long words = (target / Long.SIZE + 1) * (count + 1);
            boolean pays = count >= Integer.SIZE || words < 4L << count;
            reachable = pays && words <= spareTableWords ? reachableSums() : null;
            tableWords = reachable == null ? 0 : words;
        }

        boolean tryEverySubset() {
            // When all the bins left are alike, the largest item may as well go in this one.
            boolean takesLargest = target == targets[order[order.length - 1]];
            int[] chosen = new int[count];
            int size = 0;
            long missing = target;
            int position = 0;
            while (++steps <= MOST_STEPS) {
                if (missing > 0 && canMake(position, missing)) {
                    if (amounts[items[position]] <= missing) {
                        chosen[size++] = position;
                        binOf[items[position]] = order[rank];
                        missing -= amounts[items[position]];
                    }
                    position++;
                    continue;
                }
                if (missing == 0 && fill(rank + 1, targets[order[rank + 1]] == target ? items[chosen[0]] + 1 : 0)) {
                    return true;
                }
                if (size == 0) {
                    return false;
                }
                position = chosen[--size];
                long amount = amounts[items[position]];
                binOf[items[position]] = FREE;
                missing += amount;
                while (position < count && amounts[items[position]] == amount) {
                    position++;
                }
                if (size == 0 && takesLargest) {
                    return false;
                }
            }
            return false;
        }

        private boolean canMake(int position, long sum) {
            return sum <= left[position]
                    && (reachable == null || (reachable[position][(int) (sum / Long.SIZE)] >>> sum & 1) != 0);
        }

        private long[][] reachableSums() {
            int words = (int) (target / Long.SIZE + 1);
            long[][] table = new long[count + 1][];
            table[count] = new long[words];
            table[count][0] = 1;
            for (int position = count - 1; position >= 0; position--) {
                long[] without = table[position + 1];
                long[] sums = without.clone();
                int wordShift = (int) (amounts[items[position]] / Long.SIZE);
                int bitShift = (int) (amounts[items[position]] % Long.SIZE);
                for (int word = wordShift; word < words; word++) {
                    long carried = word > wordShift ? without[word - wordShift - 1] >>> 1 >>> (63 - bitShift) : 0;
                    sums[word] |= without[word - wordShift] << bitShift | carried;
                }
                table[position] = sums;
            }
            steps += (words + 10L) * count;
            return table;
        }
    }
}
