package org.minshare.core.search.pool;

import org.minshare.core.search.PoolBounds;
import org.minshare.core.search.simplex.Relaxation;

/** Asks the relaxation between which amounts of some objects a group of agents can take. It never says too little. */
final class AmountRanges implements PoolBounds {
    /** Each refutation moves a bound to where that argument ends, so a few reach the true one. */
    private static final int MOST_ROUNDS = 8;

    private final Relaxation relaxation;
    private final Relaxation.Mark start;
    private final double size;
    private final Range possible;
    private final long[] members = new long[Long.SIZE];
    private final long[] least = new long[Long.SIZE];
    private final long[] most = new long[Long.SIZE];
    private int count;

    /** The relaxation must have just been solved. It is as it was after each question. */
    AmountRanges(Relaxation relaxation, int[] objects, long[] amounts) {
        this.relaxation = relaxation;
        size = relaxation.measurePool(objects, amounts);
        start = relaxation.mark();
        long losses = 0;
        long gains = 0;
        for (long amount : amounts) {
            losses += Math.min(0, amount);
            gains += Math.max(0, amount);
        }
        possible = new Range(losses, gains);
    }

    Range of(long group) {
        return given(new long[] {group}, 0, new long[0], possible);
    }

    /** Narrows the range of one of the groups, if those before it take exactly these amounts. */
    Range given(long[] groups, int last, long[] amounts, Range range) {
        count = last + 1;
        System.arraycopy(groups, 0, members, 0, count);
        System.arraycopy(amounts, 0, least, 0, last);
        System.arraycopy(amounts, 0, most, 0, last);
        long low = range.least();
        long high = range.most();
        boolean reached = false;
        for (int round = 0; round < MOST_ROUNDS && !reached && low <= high; round++) {
            least[last] = high;
            most[last] = possible.most();
            double excess = relaxation.excessOfTaking(this);
            reached = excess == 0;
            high -= inUnits(excess);
        }
        reached = false;
        for (int round = 0; round < MOST_ROUNDS && !reached && low <= high; round++) {
            least[last] = possible.least();
            most[last] = low;
            double lack = relaxation.lackOfTaking(this);
            reached = lack == 0;
            low += inUnits(lack);
        }
        relaxation.undo(start);
        return new Range(low, high);
    }

    /** Rounds up, since amounts are whole. A refutation that does not rest on the bound is infinite. */
    private long inUnits(double part) {
        return (long) Math.ceil(Math.min(part, 2) * size);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public long members(int group) {
        return members[group];
    }

    @Override
    public long least(int group) {
        return least[group];
    }

    @Override
    public long most(int group) {
        return most[group];
    }
}
