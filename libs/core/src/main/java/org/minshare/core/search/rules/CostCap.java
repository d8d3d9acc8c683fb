package org.minshare.core.search.rules;

import java.util.Arrays;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.weights.Agents;
import org.minshare.model.Objective;
import org.minshare.model.Rational;

/**
 * Prunes by the goal's caps on the cost and on the sharings.
 *
 * <p><b>Claim.</b> An object can have only as many holders as the cap leaves room for, once every other object has paid
 * for the holders that it is known to have.
 *
 * <p><b>No solution is lost</b>, because each object's term of the objective only grows with its holders, and terms and
 * caps are both rounded down to whole units, so a graph within a cap is within it in units too.
 *
 * <p><b>Cost:</b> O(m), or O(n²m) for {@code shared-value}. <b>Source:</b> the usual bound of branch and bound.
 */
public final class CostCap implements PruningRule {
    private final Problem problem;
    private final Costs costs;
    private final PartialGraph graph;
    private final Effort effort;
    private long maxUnits;
    private int maxSharings;

    /** What the caps leave beside the holders that are known. */
    private record Spare(long units, int sharings) {}

    public CostCap(Problem problem, PartialGraph graph, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.effort = effort;
        costs = problem.costs;
    }

    public void aimAt(Goal goal) {
        Rational maxCost = goal.maxCost();
        maxUnits = maxCost == null ? Long.MAX_VALUE : costs.inUnits(maxCost);
        maxSharings = goal.maxSharings();
        if (costs.countsSharings()) {
            maxSharings = (int) Math.min(maxSharings, maxUnits);
        }
    }

    public int maxSharings() {
        return maxSharings;
    }

    @Override
    public void propagate() {
        Spare spare = spare();
        effort.spend(3L * problem.objects);
        if (spare.units < 0 || spare.sharings < 0) {
            graph.fail();
            return;
        }
        for (int object = 0; object < problem.objects; object++) {
            if (!graph.decided(object) && !problem.free[object]) {
                graph.holdersAtMost(object, graph.fewest[object] + spare.sharings);
                if (!costs.countsSharings()) {
                    capByCost(object, spare.units);
                }
            }
        }
    }

    private Spare spare() {
        long spareUnits = maxUnits;
        int spareSharings = maxSharings;
        for (int object = 0; object < problem.objects; object++) {
            if (graph.fewest[object] > 1 && !problem.free[object]) {
                spareSharings -= graph.fewest[object] - 1;
                spareUnits -= term(object, graph.must[object], graph.fewest[object]);
            }
        }
        return new Spare(spareUnits, spareSharings);
    }

    private void capByCost(int object, long spareUnits) {
        if (costs.objective() == Objective.MAX_SHARERS) {
            graph.holdersAtMost(object, (int) Math.min(maxUnits, problem.agents));
            return;
        }
        long must = graph.must[object];
        int count = graph.fewest[object];
        long spent = term(object, must, count);
        while (count < graph.most[object] && term(object, must, count + 1) - spent <= spareUnits) {
            count++;
        }
        graph.holdersAtMost(object, count);
        if (costs.isByEdge()) {
            for (long rest = graph.may[object] & ~must; rest != 0; rest &= rest - 1) {
                long with = must | Long.lowestOneBit(rest);
                if (term(object, with, Math.max(graph.fewest[object], Long.bitCount(with))) - spent > spareUnits) {
                    graph.forbid(object, Long.lowestOneBit(rest));
                }
            }
        }
    }

    /** Returns a lower bound on the object's term with these holders among that many. */
    private long term(int object, long holders, int count) {
        if (count < 2) {
            return 0;
        }
        return switch (costs.objective()) {
            case SHARINGS -> (count - 1) * costs.objectUnits(object);
            case SHARED_OBJECTS -> costs.objectUnits(object);
            case SHARED_VALUE -> sharedValue(object, holders, count);
            case MAX_SHARERS -> 0;
        };
    }

    private long sharedValue(int object, long holders, int count) {
        long sum = 0;
        long cheapest = Long.MAX_VALUE;
        for (long rest = problem.possibleHolders[object]; rest != 0; rest &= rest - 1) {
            long units = costs.edgeUnits(Long.numberOfTrailingZeros(rest), object);
            cheapest = Math.min(cheapest, units);
            sum += (holders & Long.lowestOneBit(rest)) != 0 ? units : 0;
        }
        effort.spend(problem.agents);
        return sum + cheapest * (count - Long.bitCount(holders));
    }

    /**
     * Returns false if a cap on {@code shared-value} is too low for each of these agents to hold a shared item. Each takes
     * the place of a holder who has been paid for but not named, or else adds at least their cheapest edge.
     */
    public boolean affordsSharingBy(long agents, int[] items) {
        long[] cheapest = new long[problem.agents];
        Arrays.setAll(cheapest, agent -> Agents.has(agents, agent) ? Long.MAX_VALUE / Long.SIZE : 0);
        int unnamed = 0;
        for (int item : items) {
            boolean shared = graph.fewest[item] > 1;
            unnamed += shared ? graph.fewest[item] - Long.bitCount(graph.must[item]) : 0;
            for (long rest = graph.most[item] > 1 ? graph.may[item] & agents : 0; rest != 0; rest &= rest - 1) {
                int agent = Agents.first(rest);
                long more = shared && Agents.has(graph.must[item], agent) ? 0 : costs.edgeUnits(agent, item);
                cheapest[agent] = Math.min(cheapest[agent], more);
            }
        }
        effort.spend(2L * problem.value.length);
        Arrays.sort(cheapest);
        int stillToPay = Math.max(0, cheapest.length - unnamed);
        return Arrays.stream(cheapest, 0, stillToPay).sum() <= spare().units;
    }

    /** Returns whether the goal is the same however the object is shared. */
    public boolean ignoresSharingOf(int object) {
        return problem.free[object] || (maxSharings == Goal.ANY_SHARINGS && costs.isNothingFor(object));
    }

    /** Returns the most sharings that these objects can have together, beside what the others are known to have. */
    public int mostSharingsAmong(int[] objects) {
        Spare spare = spare();
        long known = 0;
        long possible = 0;
        long cheapest = Long.MAX_VALUE;
        for (int object : objects) {
            known += graph.fewest[object] - 1;
            possible += graph.most[object] - graph.fewest[object];
            if (graph.most[object] > graph.fewest[object]) {
                cheapest = Math.min(cheapest, leastForAnotherHolder(object));
            }
        }
        long affordable = cheapest == 0 ? spare.sharings : Math.min(spare.sharings, spare.units / cheapest);
        return (int) (known + Math.min(affordable, possible));
    }

    private long leastForAnotherHolder(int object) {
        return switch (costs.objective()) {
            case SHARINGS -> costs.objectUnits(object);
            case SHARED_VALUE -> sharedValue(object, 0, 1);
            case SHARED_OBJECTS, MAX_SHARERS -> 0;
        };
    }

    /** Returns false if the graph surely costs too much. */
    public boolean mayAfford(long[] holders) {
        long units = 0;
        int sharings = 0;
        for (int object = 0; object < holders.length; object++) {
            int count = problem.free[object] ? 1 : Long.bitCount(holders[object]);
            units += term(object, holders[object], count);
            sharings += count - 1;
        }
        return units <= maxUnits && sharings <= maxSharings;
    }
}
