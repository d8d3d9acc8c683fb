package org.minshare.core.search.tree;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.core.weights.Agents;

/**
 * Mends the node that a search is stuck below, by local search. It proves nothing.
 *
 * <p>With dozens of small objects, a node often holds many allocations, of which the tree finds none: the sums must come
 * out to the cent, and envy ties each bundle to the others. So this fixes the weights and who shares what, gives every
 * other object to a top bidder, and asks the relaxation about that graph. Each refutation is a linear cut on who holds the
 * whole objects, and {@link PairSplits} moves them until all cuts so far are met. It knows no requirement but by its cuts.
 *
 * <p><b>Source:</b> Benders decomposition, with a local search for its master problem.
 */
final class Repair {
    private static final long STEPS_PER_EDGE_TO_FINISH = 1000;

    /** An object that the relaxation splits is this much likelier to get a spare sharing. */
    private static final double SPLIT_FIRST = 4;

    private final Node node;
    private final Problem problem;
    private final PartialGraph graph;
    private final Random random;

    /** The graph in hand. It starts as what the stuck node has decided. */
    private final long[] holders;

    Repair(Node stuck, long seed, Effort effort) {
        problem = stuck.problem;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        node = new Node(stuck.bids, false, effort);
        graph = node.graph;
        holders = stuck.graph.must.clone();
        long[] topBidders = stuck.weights.topBiddersNear(stuck.bids.weights);
        for (int object = 0; object < holders.length; object++) {
            boolean shared = Agents.several(holders[object]);
            graph.forbid(object, ~(shared ? holders[object] : topBidders[object]));
            graph.require(object, shared ? holders[object] : 0);
        }
    }

    /** Returns a graph that seems to meet the goal, or null. A third of the steps go to a goal well beyond it. */
    TreeSearch.@Nullable Candidate run(Goal goal, long steps) {
        long stepLimit = node.effort.steps() + steps;
        node.aimAt(goal);
        if (!node.propagate() || !node.hasPoint()) {
            return null;
        }
        completeGraph(node.relaxation.point.support());
        long[] choices = new long[holders.length];
        for (int object = 0; object < holders.length; object++) {
            boolean shared = Agents.several(holders[object]);
            choices[object] = shared ? 0 : graph.may[object];
            graph.forbid(object, shared ? ~holders[object] : 0);
        }
        if (graph.failed() || !node.relax() || !node.hasPoint()) {
            return null;
        }
        Goal beyond = new ScoreEstimate(node).beyond(goal);
        if (!(beyond != null && mend(beyond, choices, node.effort.steps() + steps / 3))
                && !mend(goal, choices, stepLimit)) {
            return null;
        }
        TreeSearch search = new TreeSearch(node.bids, goal, node.effort);
        search.confineTo(holders);
        return search.next(node.effort.steps() + STEPS_PER_EDGE_TO_FINISH * problem.value.length);
    }

    /** Rounds the relaxation where the stuck node had not decided, and spends the spare sharings on large objects. */
    private void completeGraph(long[] support) {
        for (int object = 0; object < holders.length; object++) {
            if (problem.free[object] || graph.decided(object)) {
                holders[object] = graph.may[object];
            } else if ((holders[object] & graph.may[object]) == 0) {
                holders[object] = Long.lowestOneBit(support[object]);
            }
        }
        double[] appeal = new double[holders.length];
        for (int sharings = 0; sharings < problem.agents; sharings++) {
            Arrays.setAll(
                    appeal,
                    object -> Long.bitCount(holders[object]) >= graph.most[object]
                            ? 0
                            : node.bids.price[object]
                                    * (Agents.several(support[object]) ? SPLIT_FIRST : 1)
                                    * random.nextDouble());
            int chosen = 0;
            for (int object = 0; object < holders.length; object++) {
                chosen = appeal[object] > appeal[chosen] ? object : chosen;
            }
            long before = holders[chosen];
            holders[chosen] |= appeal[chosen] > 0 ? Agents.only(Agents.any(graph.may[chosen] & ~before, random)) : 0;
            if (!node.cap.mayAfford(holders)) {
                holders[chosen] = before;
                return;
            }
        }
    }

    /** Holders come and go, which a partial graph has no way for. So they are written into it, and it is of no use after. */
    private boolean mend(Goal goal, long[] choices, long stepLimit) {
        node.aimAt(goal);
        PairSplits splits = new PairSplits(holders, choices, random, node.effort);
        do {
            System.arraycopy(holders, 0, graph.may, 0, holders.length);
            Relaxation.Outcome outcome = node.relaxation.solve();
            if (outcome != Relaxation.Outcome.REFUTED) {
                return outcome == Relaxation.Outcome.FEASIBLE;
            }
            splits.add(node.relaxation.cut());
        } while (splits.meetCuts(stepLimit));
        return false;
    }
}
