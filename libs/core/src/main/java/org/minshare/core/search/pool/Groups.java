package org.minshare.core.search.pool;

import java.util.Arrays;
import java.util.List;
import org.minshare.core.search.PoolBounds;
import org.minshare.core.search.rules.Symmetry;

/**
 * What has been decided about the pool: who takes from it, and the connected groups that they fall into. Groups are
 * formed smallest first, and each takes a total amount between two bounds.
 */
public final class Groups implements PoolBounds, Symmetry.OtherDecisions {
    long takers;
    long abstainers;

    /** The takers in no finished group. */
    long ungrouped;

    long[] members = {};
    long[] low = {};
    long[] high = {};

    /** Per agent, an amount that is more than they can take; empty until it is measured. */
    long[] capacity = {};

    /** Whether that was measured with every other object decided. */
    boolean capacityIsFinal;

    /** Who needs how much; empty until every other object is decided. */
    List<PoolNeeds.Party> parties = List.of();

    /** The number of groups at which those needs could not be settled. They rest until there is another. */
    int needsTooHardAt = -1;

    /** The size of the group being formed. No group still to come is smaller. */
    int size = 1;

    long forming;

    /** Those who are not in the group being formed. */
    long leftOut;

    /** Those whose group is larger than the current size. */
    long inLarger;

    /** There are at least this many groups, whatever the goal asks. */
    int atLeast;

    /** Whether the ungrouped takers are the last group. */
    boolean complete;

    /** The group of each of the first objects to be placed, where it has been chosen by branching. */
    int[] placed = {};

    /** The groups that the next object is not in. */
    long notNext;

    /** Whether every object has been given to a group. */
    boolean packed;

    public Groups mark() {
        Groups copy = new Groups();
        copy.undo(this);
        return copy;
    }

    /** The arrays are shared with the marks, and so replaced rather than changed. */
    public void undo(Groups mark) {
        takers = mark.takers;
        abstainers = mark.abstainers;
        ungrouped = mark.ungrouped;
        members = mark.members;
        low = mark.low;
        high = mark.high;
        capacity = mark.capacity;
        capacityIsFinal = mark.capacityIsFinal;
        parties = mark.parties;
        needsTooHardAt = mark.needsTooHardAt;
        size = mark.size;
        forming = mark.forming;
        leftOut = mark.leftOut;
        inLarger = mark.inLarger;
        atLeast = mark.atLeast;
        complete = mark.complete;
        placed = mark.placed;
        notNext = mark.notNext;
        packed = mark.packed;
    }

    @Override
    public int count() {
        return members.length;
    }

    @Override
    public long members(int group) {
        return members[group];
    }

    @Override
    public long least(int group) {
        return low[group];
    }

    @Override
    public long most(int group) {
        return high[group];
    }

    boolean amountIsOpen(int group) {
        return low[group] < high[group];
    }

    boolean anyAmountIsImpossible() {
        for (int group = 0; group < count(); group++) {
            if (low[group] > high[group]) {
                return true;
            }
        }
        return false;
    }

    void finishForming(long least, long most) {
        members = with(members, count(), forming);
        low = with(low, count() - 1, least);
        high = with(high, count() - 1, most);
        ungrouped &= ~forming;
        forming = 0;
        leftOut = 0;
    }

    void bound(int group, long least, long most) {
        low = with(low, group, Math.max(low[group], least));
        high = with(high, group, Math.min(high[group], most));
    }

    @Override
    public boolean treatsAlike(int agent, int other) {
        long both = 1L << agent | 1L << other;
        boolean alike = true;
        for (long set : new long[] {takers, abstainers, ungrouped, forming, leftOut, inLarger}) {
            alike &= Long.bitCount(set & both) != 1;
        }
        for (long group : members) {
            alike &= Long.bitCount(group & both) != 1;
        }
        return alike;
    }

    private static long[] with(long[] values, int index, long value) {
        long[] changed = Arrays.copyOf(values, Math.max(values.length, index + 1));
        changed[index] = value;
        return changed;
    }
}
