package org.minshare.core.search.pool;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.problem.Pool;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.simplex.Relaxation;

/**
 * Decides how much each group takes from the pool, and packs the objects into those amounts.
 *
 * <p><b>Claim.</b> A group's amount is the sum of some of the objects, and the amounts decided so far can be packed together.
 * <b>No solution is lost</b>, because each object lies within one group, and a {@link Packing} that runs out of steps
 * prunes nothing: the search then places one object by branching and asks again.
 */
final class PoolAmounts {
    private static final int NO_GROUP = -1;

    private final Pool pool;
    private final Groups groups;
    private final PartialGraph graph;
    private final Relaxation relaxation;
    private final Effort effort;

    private final Map<List<Long>, Boolean> packable = new HashMap<>();

    PoolAmounts(Pool pool, Groups groups, PartialGraph graph, Relaxation relaxation, Effort effort) {
        this.pool = pool;
        this.groups = groups;
        this.graph = graph;
        this.relaxation = relaxation;
        this.effort = effort;
    }

    /** Returns the next question, or {@link Decision#NONE} if another group must be formed first. */
    long choose() {
        int group = nextToDecide();
        if (group == NO_GROUP) {
            return groups.complete
                    ? Decision.of(Claim.PLACED, 0, Long.numberOfTrailingZeros(~groups.notNext))
                    : Decision.NONE;
        }
        long high = groups.high[group];
        double wanted = relaxation.point.poolPart(groups.members[group]) * (double) pool.total;
        long below = Math.max(groups.low[group], pool.sumAtMost((long) Math.min(wanted + 0.01, (double) high)));
        return below == high
                ? Decision.opposite(Decision.of(Claim.AMOUNT_AT_MOST, group, high - 1))
                : Decision.of(Claim.AMOUNT_AT_MOST, group, below);
    }

    /** A group that can trade may take nearly any amount, so its amount waits until all groups are formed. */
    private int nextToDecide() {
        for (int group = 0; group < groups.count(); group++) {
            if (groups.amountIsOpen(group) && (groups.complete || !canTrade(groups.members[group], groups.takers))) {
                return group;
            }
        }
        return NO_GROUP;
    }

    /** Returns whether the group shares an object outside the pool with another taker. */
    private boolean canTrade(long members, long takers) {
        for (int object = 0; object < graph.may.length; object++) {
            long holders = graph.may[object];
            if (pool.part[object] == 0 && (holders & members) != 0 && (holders & takers & ~members) != 0) {
                return true;
            }
        }
        return false;
    }

    void place(int group, boolean denied) {
        if (denied && !pool.unanimous) {
            groups.notNext |= 1L << group;
        } else if (denied) {
            long[] room = room();
            for (int alike = 0; alike < room.length; alike++) {
                groups.notNext |= room[alike] == room[group] ? 1L << alike : 0;
            }
        } else {
            confine(pool.placingOrder[groups.placed.length], group);
            groups.placed = Arrays.copyOf(groups.placed, groups.placed.length + 1);
            groups.placed[groups.placed.length - 1] = group;
            groups.notNext = 0;
        }
    }

    void propagate() {
        boolean decided = nextToDecide() == NO_GROUP;
        if (decided && groups.complete) {
            pack();
        } else if ((decided || groups.complete) && groups.count() > 0 && !mayBePacked(room())) {
            graph.fail();
        }
    }

    private boolean mayBePacked(long[] room) {
        return room[room.length - 1] > 0
                && packable.computeIfAbsent(
                        Arrays.stream(room).sorted().boxed().toList(),
                        unused -> !Packing.pack(pool.amounts, room, effort).impossible());
    }

    /** Where a packing is too hard, or not every packing is as good, the search places one object and asks again. */
    private void pack() {
        if (Long.bitCount(groups.notNext) > groups.count()) {
            graph.fail();
            return;
        }
        if (groups.notNext != 0) {
            return;
        }
        int[] items = Arrays.stream(pool.placingOrder)
                .skip(groups.placed.length)
                .sorted()
                .toArray();
        long[] amounts =
                Arrays.stream(items).mapToLong(item -> pool.amounts[item]).toArray();
        Packing.Answer answer = Packing.pack(amounts, room(), effort);
        int[] groupOf = answer.binOf();
        if (answer.impossible()) {
            graph.fail();
        } else if (groupOf != null && (pool.unanimous || groups.count() == 0 || items.length == 0)) {
            groups.packed = true;
            for (int index = 0; index < items.length; index++) {
                confine(items[index], groupOf[index]);
            }
        }
    }

    private void confine(int item, int group) {
        graph.forbid(pool.objects[item], ~(group < groups.count() ? groups.members[group] : groups.ungrouped));
    }

    /** Returns what each group has yet to be given. The last place is for the ungrouped and for open amounts. */
    private long[] room() {
        long[] room = new long[groups.count() + 1];
        room[groups.count()] = pool.total;
        for (int group = 0; group < groups.count(); group++) {
            room[group] = groups.amountIsOpen(group) ? 0 : groups.low[group];
            room[groups.count()] -= room[group];
        }
        for (int index = 0; index < groups.placed.length; index++) {
            room[groups.placed[index]] -= pool.amounts[pool.placingOrder[index]];
        }
        return room;
    }
}
