package org.minshare.core.search.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GroupBound;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.weights.Agents;

/**
 * Asks whether the items can give the groups that are still to be formed the least that their members need. It spares the
 * tree from naming those groups in every way, which among a dozen agents who are nearly alike takes very long.
 *
 * <p><b>No solution is lost.</b> A formed group, and each ungrouped agent, takes at least their {@link GroupAmounts least
 * amount}. Less the items that only they may hold, that is a demand which the other items must cover. Each of those lies
 * within one group, and counts at the most that it is worth to any holder. Surplus groups are merged.
 *
 * <p><b>Cost:</b> a bounded {@link Covering} search. Envy ties the amounts to each other, and then the least of each alone
 * says too little to pay. Nor does it pay among twins, who form their groups in few ways.
 */
final class GroupNeeds {
    /** Demands and supplies are whole multiples of this part of an amount, since an agent's least need not be whole. */
    private static final long PARTS = 1 << 10;

    private static final long MOST_STEPS = 2_000_000;

    private record Demand(long parts, boolean isFormedGroup) {}

    private final Problem problem;
    private final PartialGraph graph;
    private final Grouping grouping;
    private final GroupAmounts amounts;
    private final Effort effort;

    /** The search gave up with this many groups formed, and waits for another. */
    private int tooHardAt = -1;

    GroupNeeds(Problem problem, PartialGraph graph, Grouping grouping, GroupAmounts amounts, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.grouping = grouping;
        this.amounts = amounts;
        this.effort = effort;
    }

    /** Returns false only if the ungrouped can't form this many groups. Each agent's amount must have been bounded. */
    boolean canBeCovered(int groups) {
        int[] items = grouping.items();
        long ungrouped = grouping.ungrouped();
        if (problem.envyFree
                || !Agents.several(ungrouped & ~problem.twins.ofAgent(Agents.first(ungrouped)))
                || problem.bothSigns
                || Math.max(items.length, problem.agents) > Covering.MOST_TERMS
                || grouping.groups().length <= tooHardAt) {
            return true;
        }
        Agreement agreement = requireNonNull(problem.agreement);
        List<GroupBound> takers = new ArrayList<>(List.of(amounts.bounds()));
        for (long rest = ungrouped; rest != 0; rest &= rest - 1) {
            takers.add(amounts.ofEach()[Agents.first(rest)]);
        }
        List<Demand> demands = new ArrayList<>();
        boolean[] owned = new boolean[problem.objects];
        for (GroupBound taker : takers) {
            double need = taker.least();
            for (int item : items) {
                if (problem.sign[item] < 0) {
                    return true;
                }
                if ((graph.may[item] & ~taker.members()) == 0) {
                    need -= (double) agreement.size(item);
                    owned[item] = true;
                }
            }
            demands.add(new Demand(Math.max(1, (long) (need * PARTS)), demands.size() < amounts.bounds().length));
        }
        demands.sort(Comparator.comparingLong(demand -> -demand.parts));
        long lone = 0;
        for (int index = 0; index < demands.size(); index++) {
            lone |= demands.get(index).isFormedGroup ? 1L << index : 0;
        }
        effort.spend(4L * items.length * takers.size());
        // A demand must be above 0, so one of nothing is raised to one part, and gets a supply of its own for that.
        long[] supplies = LongStream.concat(
                        Arrays.stream(items)
                                .filter(item -> !owned[item])
                                .mapToLong(item -> agreement.size(item) * PARTS),
                        demands.stream().filter(demand -> demand.parts == 1).mapToLong(demand -> 1))
                .toArray();
        if (supplies.length > Covering.MOST_TERMS) {
            return true;
        }
        Covering.Answer answer = Covering.decide(
                supplies, demands.stream().mapToLong(Demand::parts).toArray(), lone, groups, MOST_STEPS, effort);
        tooHardAt = answer == Covering.Answer.UNKNOWN ? grouping.groups().length : tooHardAt;
        return answer != Covering.Answer.IMPOSSIBLE;
    }
}
