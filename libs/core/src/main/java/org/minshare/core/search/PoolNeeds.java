package org.minshare.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.problem.Pool;

/**
 * Prunes by the least that the takers need from the pool: its objects must cover those needs in enough groups.
 *
 * <p>Takers who share other objects can pass a need to each other, so they count as one party. Each such link joins
 * at most two groups.
 */
final class PoolNeeds {
    /** Needs are whole multiples of this part of the pool's unit. */
    private static final long GRAIN = 1 << 16;

    private static final int MOST_REFINEMENTS = 6;
    private static final long MOST_STEPS = 2_000_000;

    /** Takers, and the least that they take together, in grains. */
    record Party(long members, long need) {}

    private final Node node;
    private final Pool pool;
    private final long[] supply;
    private final Map<List<Long>, Covering.Answer> answers = new HashMap<>();

    PoolNeeds(Node node, Pool pool) {
        this.node = node;
        this.pool = pool;
        // The extra grains pay for rounding needs of nothing up to one.
        supply = Arrays.stream(pool.amounts)
                .map(amount -> amount * GRAIN + Long.SIZE)
                .toArray();
    }

    /** Finds the parties and their needs. Every other object must be decided, and no group formed yet. */
    void measure() {
        Groups groups = node.rows.groups;
        // Envy ties the amounts to each other, and then the least of each alone prunes too little to pay.
        if (node.problem.envyFree || Math.max(supply.length, Long.bitCount(groups.takers)) > Covering.MOST_TERMS) {
            return;
        }
        Relaxation.Mark mark = node.relaxation.mark();
        List<Party> parties = new ArrayList<>();
        for (long rest = groups.takers; rest != 0; ) {
            long members = linkedTo(Long.lowestOneBit(rest)) & groups.takers;
            long need = need(members);
            node.relaxation.undo(mark);
            parties.add(new Party(members, need));
            rest &= ~members;
        }
        node.rows.groups = groups;
        groups.parties = parties;
    }

    private long linkedTo(long agent) {
        long linked = agent;
        for (long before = 0; linked != before; ) {
            before = linked;
            for (int object = 0; object < pool.part.length; object++) {
                long holders = node.graph.may[object];
                linked |= pool.part[object] == 0 && (holders & linked) != 0 ? holders : 0;
            }
        }
        return linked;
    }

    /** Each amount that the relaxation refutes shows how much more it takes at least. */
    private long need(long members) {
        double need = 0;
        long tried = 0;
        for (int round = 0; round < MOST_REFINEMENTS && tried < pool.total; round++) {
            node.rows.groups = Groups.single(members, 0, tried);
            if (node.relaxation.solve() != Relaxation.Outcome.REFUTED) {
                break;
            }
            double missing = node.relaxation.shortfall(node.rows.firstGroup + 1) * (double) pool.total;
            need = Math.min((double) pool.total, (double) tried + missing);
            tried = (long) need + 1;
        }
        return Math.max(1, (long) (need * GRAIN));
    }

    /** Returns false if the ungrouped takers surely can't form this many groups. */
    boolean allow(int moreGroups) {
        Groups groups = node.rows.groups;
        if (groups.parties.isEmpty() || groups.needsTooHardAt == groups.count()) {
            return true;
        }
        List<Party> parties = new ArrayList<>(groups.parties);
        for (int group = 0; group < groups.count(); group++) {
            join(parties, groups.members[group], groups);
        }
        parties.sort(Comparator.comparingLong(party -> -party.need));
        long[] demand = new long[parties.size()];
        long lone = 0;
        for (int index = 0; index < demand.length; index++) {
            demand[index] = parties.get(index).need;
            lone |= (parties.get(index).members & groups.ungrouped) == 0 ? 1L << index : 0;
        }
        int links = Long.bitCount(groups.ungrouped) - (demand.length - Long.bitCount(lone));
        int wanted = Math.max(1, moreGroups - links);
        List<Long> key = new ArrayList<>(List.of(lone, (long) wanted));
        Arrays.stream(demand).forEach(key::add);
        node.effort.spend(100L * demand.length);
        long alone = lone;
        Covering.Answer answer = answers.computeIfAbsent(
                key, unused -> Covering.decide(supply, demand, alone, wanted, MOST_STEPS, node.effort));
        if (answer == Covering.Answer.UNKNOWN) {
            groups.needsTooHardAt = groups.count();
        }
        return answer != Covering.Answer.IMPOSSIBLE;
    }

    /** Merges the parties that have members in a finished group. They need at least what their groups take. */
    private static void join(List<Party> parties, long group, Groups groups) {
        long members = 0;
        long need = 0;
        for (int index = parties.size() - 1; index >= 0; index--) {
            if ((parties.get(index).members & group) != 0) {
                members |= parties.get(index).members;
                need += parties.remove(index).need;
            }
        }
        long taken = 0;
        for (int other = 0; other < groups.count(); other++) {
            taken += (groups.members[other] & ~members) == 0 ? groups.low[other] * GRAIN : 0;
        }
        parties.add(new Party(members, Math.max(need, taken)));
    }
}
