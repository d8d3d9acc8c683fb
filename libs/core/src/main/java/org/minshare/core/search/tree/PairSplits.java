package org.minshare.core.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.minshare.core.search.Effort;
import org.minshare.core.search.simplex.Relaxation.Cut;
import org.minshare.core.weights.Agents;

/**
 * Moves whole objects until they meet some linear cuts. A move splits up to 20 objects of two agents anew.
 *
 * <p>Single swaps are too coarse for sums that must be equal. So a move lists the subsets of each half of its objects, pairs
 * those that bring one cut nearest to its bound (Horowitz and Sahni, 1974), and takes the pair that misses all cuts least.
 */
final class PairSplits {
    /** Each move with two more objects is half as frequent, so that all sizes get the same work. */
    private static final int FEWEST_IN_HALF = 3;

    private static final int MOST_IN_HALF = 10;

    /** After this many moves in vain, the next is made even if it is for the worse. */
    private static final int PATIENCE = 30;

    private static final double ROUNDING = 1e-13;

    private final long[] holders;
    private final long[] choices;
    private final Random random;
    private final Effort effort;
    private final List<double[][]> gains = new ArrayList<>();

    /** By cut; below 0 where it is missed. */
    private double[] slack = {};

    private long moves;
    private int inVain;

    /**
     * Changes the holders in place.
     *
     * @param choices per object, who may have it whole; nobody for one that stays as it is
     */
    PairSplits(long[] holders, long[] choices, Random random, Effort effort) {
        this.holders = holders;
        this.choices = choices;
        this.random = random;
        this.effort = effort;
    }

    /** Takes a cut that the holders miss as they are now. */
    void add(Cut cut) {
        gains.add(cut.gain());
        slack = Arrays.copyOf(slack, gains.size());
        slack[slack.length - 1] = -cut.missing();
    }

    /** Returns false if the steps run out first, or no move helps a cut that is missed. */
    boolean meetCuts(long stepLimit) {
        while (effort.steps() < stepLimit) {
            effort.stop().check();
            int missed = -1;
            for (int cut = 0, count = 0; cut < slack.length; cut++) {
                missed = slack[cut] < 0 && random.nextInt(++count) == 0 ? cut : missed;
            }
            if (missed < 0 || !moveToHelp(missed)) {
                return missed < 0;
            }
        }
        return false;
    }

    /** Picks an object that would help the cut with another holder, and some more that these two can exchange. */
    private boolean moveToHelp(int missed) {
        int[] shuffled = new int[holders.length];
        for (int object = 0; object < shuffled.length; object++) {
            int place = random.nextInt(object + 1);
            shuffled[object] = shuffled[place];
            shuffled[place] = object;
        }
        effort.spend(200 + 15L * holders.length);
        for (int first : shuffled) {
            long better = 0;
            for (long rest = choices[first]; rest != 0; rest &= rest - 1) {
                better |= gain(missed, first, Agents.first(rest)) > ROUNDING ? Long.lowestOneBit(rest) : 0;
            }
            if (better != 0) {
                long pair = holders[first] | Agents.only(Agents.any(better, random));
                int[] pool = new int[2 * Math.min(MOST_IN_HALF, FEWEST_IN_HALF + Long.numberOfTrailingZeros(++moves))];
                pool[0] = first;
                int size = 1;
                for (int index = 0; index < shuffled.length && size < pool.length; index++) {
                    int object = shuffled[index];
                    pool[size] = object;
                    size += object != first && (choices[object] & pair) == pair && (holders[object] & pair) != 0
                            ? 1
                            : 0;
                }
                split(pair, Arrays.copyOf(pool, size), missed);
                return true;
            }
        }
        return false;
    }

    private double gain(int cut, int object, int newHolder) {
        double[][] gain = gains.get(cut);
        return gain[newHolder][object] - gain[Agents.first(holders[object])][object];
    }

    private void split(long pair, int[] pool, int missed) {
        double[][] changes = new double[slack.length][pool.length];
        int[] atRisk = new int[slack.length];
        int count = 0;
        int tightest = missed;
        double leastRoom = Double.POSITIVE_INFINITY;
        for (int cut = 0; cut < slack.length; cut++) {
            double reach = 0;
            double worst = slack[cut];
            for (int item = 0; item < pool.length; item++) {
                changes[cut][item] = gain(cut, pool[item], Agents.first(pair & ~holders[pool[item]]));
                reach += Math.abs(changes[cut][item]);
                worst += Math.min(0, changes[cut][item]);
            }
            if (reach > ROUNDING && worst < 0) {
                atRisk[count++] = cut;
                tightest = Math.abs(slack[cut]) < leastRoom * reach ? cut : tightest;
                leastRoom = Math.min(leastRoom, Math.abs(slack[cut]) / reach);
            }
        }
        effort.spend(8L * pool.length * slack.length);
        int moved = bestSubset(changes, Arrays.copyOf(atRisk, count), random.nextBoolean() ? missed : tightest);
        for (int rest = moved; rest != 0; rest &= rest - 1) {
            int item = Integer.numberOfTrailingZeros(rest);
            holders[pool[item]] ^= pair;
            Arrays.setAll(slack, cut -> slack[cut] + changes[cut][item]);
        }
    }

    /** Returns the objects that change hands, as a mask of the pool. The key is the cut to bring nearest to its bound. */
    private int bestSubset(double[][] changes, int[] cuts, int key) {
        int size = changes[key].length;
        int half = size / 2;
        double[][] low = new double[changes.length][];
        double[][] high = new double[changes.length][];
        double missedNow = 0;
        for (int cut : cuts) {
            low[cut] = subsetSums(0, changes[cut], 0, half);
            high[cut] = subsetSums(slack[cut], changes[cut], half, size);
            missedNow -= Math.min(0, slack[cut]);
        }
        long[] sorted = new long[1 << half];
        Arrays.setAll(sorted, subset -> sortKey(low[key][subset]) | subset);
        Arrays.sort(sorted);
        effort.spend((4L * cuts.length + 10L * half) << (size - half));
        double least = inVain >= PATIENCE ? Double.POSITIVE_INFINITY : missedNow + ROUNDING;
        int best = 0;
        for (int upper = 0; upper < high[key].length; upper++) {
            int above = -1 - Arrays.binarySearch(sorted, sortKey(-high[key][upper]) - 1);
            for (int near = Math.max(0, above - 1); near <= Math.min(above, sorted.length - 1); near++) {
                int lower = (int) sorted[near] & (sorted.length - 1);
                double missedThen = 0;
                for (int index = 0; index < cuts.length && missedThen < least; index++) {
                    missedThen -= Math.min(0, high[cuts[index]][upper] + low[cuts[index]][lower]);
                }
                if (missedThen < least && (upper | lower) != 0) {
                    least = missedThen;
                    best = upper << half | lower;
                }
            }
        }
        inVain = inVain >= PATIENCE || least < missedNow - ROUNDING ? 0 : inVain + 1;
        return best;
    }

    /** Leaves the low bits free for a subset, and one more so that a search for a key less 1 finds no equal. */
    private static long sortKey(double sum) {
        return Math.round(sum * 0x1p44) << (MOST_IN_HALF + 1);
    }

    private static double[] subsetSums(double start, double[] terms, int from, int to) {
        double[] sums = new double[1 << (to - from)];
        sums[0] = start;
        for (int subset = 1; subset < sums.length; subset++) {
            sums[subset] = sums[subset & (subset - 1)] + terms[from + Integer.numberOfTrailingZeros(subset)];
        }
        return sums;
    }
}
