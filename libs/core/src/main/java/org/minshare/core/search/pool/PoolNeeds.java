package org.minshare.core.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.problem.Pool;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PoolBounds;
import org.minshare.core.search.simplex.Relaxation;

/**
 * Prunes by the least that the takers need from the pool.
 *
 * <p><b>Claim.</b> The pool's objects must be able to cover those needs in as many groups as the cap on sharings demands.
 *
 * <p><b>No solution is lost</b>, because each need is a bound that the relaxation has proved, and a group's objects are all
 * that its members take. Takers who share other objects can pass a need to each other, so they count as one party. A
 * party of k takers can span k groups, so k − 1 fewer groups are asked of the parties.
 *
 * <p><b>Cost:</b> a few solves of the relaxation for each party, once along a path, and a bounded {@link Covering} search
 * for each finished group. <b>Source:</b> bin covering.
 */
final class PoolNeeds {
    /** Needs are whole multiples of this part of the pool's unit. */
    private static final long GRAIN = 1 << 16;

    private static final int MOST_REFINEMENTS = 6;
    private static final long MOST_STEPS = 2_000_000;

    /** Takers, and the least that they take together, in grains. */
    record Party(long members, long need) {}

    private final Problem problem;
    private final Pool pool;
    private final Groups groups;
    private final PartialGraph graph;
    private final Relaxation relaxation;
    private final Effort effort;

    private final long[] supply;
    private final Map<List<Long>, Covering.Answer> answers = new HashMap<>();

    PoolNeeds(Problem problem, Pool pool, Groups groups, PartialGraph graph, Relaxation relaxation, Effort effort) {
        this.problem = problem;
        this.pool = pool;
        this.groups = groups;
        this.graph = graph;
        this.relaxation = relaxation;
        this.effort = effort;

        // The extra grains pay for rounding needs of nothing up to one.
        supply = Arrays.stream(pool.amounts)
                .map(amount -> amount * GRAIN + Long.SIZE)
                .toArray();
    }

    /** Finds the parties and their needs. Every other object must be decided, and no group formed yet. */
    void measure() {
        // Envy ties the amounts to each other, and then the least of each alone prunes too little to pay.
        if (problem.envyFree || Math.max(supply.length, Long.bitCount(groups.takers)) > Covering.MOST_TERMS) {
            return;
        }
        Relaxation.Mark mark = relaxation.mark();
        List<Party> parties = new ArrayList<>();
        for (long rest = groups.takers; rest != 0; ) {
            long members = linkedTo(Long.lowestOneBit(rest)) & groups.takers;
            long need = need(members);
            relaxation.undo(mark);
            parties.add(new Party(members, need));
            rest &= ~members;
        }
        groups.parties = parties;
    }

    private long linkedTo(long agent) {
        long linked = agent;
        for (long before = 0; linked != before; ) {
            before = linked;
            for (int object = 0; object < pool.part.length; object++) {
                long holders = graph.may[object];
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
            double missing = relaxation.lackOfTaking(PoolBounds.of(members, 0, tried)) * (double) pool.total;
            if (missing == 0) {
                break;
            }
            need = Math.min((double) pool.total, (double) tried + missing);
            tried = (long) need + 1;
        }
        return Math.max(1, (long) (need * GRAIN));
    }

    /** Returns false if the ungrouped takers surely can't form this many groups. */
    boolean allow(int moreGroups) {
        if (groups.parties.isEmpty() || groups.needsTooHardAt == groups.count()) {
            return true;
        }
        List<Party> parties = new ArrayList<>(groups.parties);
        for (int group = 0; group < groups.count(); group++) {
            join(parties, groups.members[group]);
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
        effort.spend(100L * demand.length);
        long alone = lone;
        Covering.Answer answer = answers.computeIfAbsent(
                key, unused -> Covering.decide(supply, demand, alone, wanted, MOST_STEPS, effort));
        if (answer == Covering.Answer.UNKNOWN) {
            groups.needsTooHardAt = groups.count();
        }
        return answer != Covering.Answer.IMPOSSIBLE;
    }

    /** Merges the parties that have members in a finished group. They need at least what their groups take. */
    private void join(List<Party> parties, long group) {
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
