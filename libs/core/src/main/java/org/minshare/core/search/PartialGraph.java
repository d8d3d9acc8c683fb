package org.minshare.core.search;

import java.util.Arrays;
import org.minshare.core.problem.Problem;

/**
 * The graphs still in question at a node. For each object: who must hold it, who may, and between how many holders it
 * has. It only narrows, and {@link #undo} takes that back.
 */
public final class PartialGraph {
    private static final int WORDS_PER_CHANGE = 3;

    /** Per object, as a mask of agents. Only this array has places for the purses, and those never change. */
    public final long[] may;

    public final long[] must;
    public final int[] fewest;
    public final int[] most;

    /** Per change: the object with its old counts of holders, its old {@code may} and its old {@code must}. */
    private long[] trail = new long[64 * WORDS_PER_CHANGE];

    private int changes;
    private boolean failed;

    public PartialGraph(Problem problem) {
        may = Arrays.copyOf(problem.possibleHolders, problem.objectsAndPurses);
        for (int payer = 0; payer < problem.purses.payers.length; payer++) {
            may[problem.purse(payer)] = problem.everyone();
            may[problem.debt(payer)] = 1L << problem.purses.payers[payer];
        }
        must = new long[problem.objects];
        fewest = new int[problem.objects];
        most = new int[problem.objects];
        for (int object = 0; object < problem.objects; object++) {
            fewest[object] = 1;
            most[object] = problem.instance.isIndivisible(object) ? 1 : Long.bitCount(may[object]);
            must[object] = Long.bitCount(may[object]) == 1 ? may[object] : 0;
        }
    }

    public boolean decided(int object) {
        return may[object] == must[object];
    }

    public boolean failed() {
        return failed;
    }

    public void fail() {
        failed = true;
    }

    public void forbid(int object, long agents) {
        if ((may[object] & agents) != 0) {
            narrow(object, may[object] & ~agents, must[object], fewest[object], most[object]);
        }
    }

    public void require(int object, long agents) {
        if ((agents & ~must[object]) != 0) {
            narrow(object, may[object], must[object] | agents, fewest[object], most[object]);
        }
    }

    public void holdersAtLeast(int object, int count) {
        if (count > fewest[object]) {
            narrow(object, may[object], must[object], count, most[object]);
        }
    }

    public void holdersAtMost(int object, int count) {
        if (count < most[object]) {
            narrow(object, may[object], must[object], fewest[object], count);
        }
    }

    /** Returns the number of changes so far, which is also a mark for {@link #undo}. */
    public int changes() {
        return changes;
    }

    public int changedObject(int change) {
        return (int) trail[change * WORDS_PER_CHANGE];
    }

    public long mustBefore(int change) {
        return trail[change * WORDS_PER_CHANGE + 2];
    }

    public void undo(int mark) {
        while (changes > mark) {
            int at = --changes * WORDS_PER_CHANGE;
            int object = (int) trail[at];
            fewest[object] = (int) (trail[at] >>> 32) & 0xff;
            most[object] = (int) (trail[at] >>> 40);
            may[object] = trail[at + 1];
            must[object] = trail[at + 2];
        }
        failed = false;
    }

    private void narrow(int object, long newMay, long newMust, int atLeast, int atMost) {
        int low = Math.max(atLeast, Long.bitCount(newMust));
        int high = Math.min(atMost, Long.bitCount(newMay));
        if (low > high || (newMust & ~newMay) != 0) {
            failed = true;
            return;
        }
        int at = changes++ * WORDS_PER_CHANGE;
        if (at == trail.length) {
            trail = Arrays.copyOf(trail, 2 * at);
        }
        trail[at] = object | (long) fewest[object] << 32 | (long) most[object] << 40;
        trail[at + 1] = may[object];
        trail[at + 2] = must[object];
        may[object] = Long.bitCount(newMust) == high ? newMust : newMay;
        must[object] = Long.bitCount(newMay) == low ? newMay : newMust;
        fewest[object] = low;
        most[object] = high;
    }
}
