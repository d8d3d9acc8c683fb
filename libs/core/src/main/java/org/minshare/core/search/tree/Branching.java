package org.minshare.core.search.tree;

import java.util.function.IntPredicate;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.PartialGraph;

/** Chooses the next decision in the plain order: who holds the most urgent object, and whether anyone else does. */
final class Branching {
    private static final double UNPLACED_URGENCY = 1000;

    private final Node node;
    private final Problem problem;
    private final PartialGraph graph;
    private final double[] failures;

    /** It starts above 0, so that the first few failures count for little. */
    private double allFailures = 100;

    /** The object that failed first, of those that have not been placed since; −1 if there is none. */
    private int unplaced = -1;

    Branching(Node node) {
        this.node = node;
        problem = node.problem;
        graph = node.graph;
        failures = new double[problem.objects];
    }

    long choose() {
        return onObject(object -> true);
    }

    /** Returns a decision on the most urgent object that passes, or {@link Decision#NONE}. */
    long onObject(IntPredicate passes) {
        int chosen = mostUrgent(passes);
        return chosen < 0 ? Decision.NONE : onHolders(chosen);
    }

    /** Picks among the undecided objects that pass; −1 if none does. */
    int mostUrgent(IntPredicate passes) {
        int chosen = -1;
        double highest = -1;
        for (int object = 0; object < problem.objects; object++) {
            if (!graph.decided(object) && urgency(object) > highest && passes.test(object)) {
                highest = urgency(object);
                chosen = object;
            }
        }
        return chosen;
    }

    /**
     * Returns the object's price per remaining choice. Among a few agents who agree, the cause of a failure often lies far up the
     * path. So there an object is more urgent if the relaxation splits it or it has often failed, and most of all until it
     * has been placed after a failure (Lecoutre, Saïs, Tabary and Vidal, 2009).
     */
    double urgency(int object) {
        double urgency = node.bids.price[object] / Long.bitCount(graph.may[object]);
        if (problem.agreement == null || problem.agents > Portfolio.FEW_AGENTS) {
            return urgency;
        }
        return urgency
                * (node.hasPoint() && node.relaxation.point.splits(object) ? node.bids.splitUrgency : 1)
                * (object == unplaced ? UNPLACED_URGENCY : 1 + problem.objects * failures[object] / allFailures);
    }

    /** Hears whether the node that a decision has led to still stands. */
    void note(long decision, boolean stands) {
        if (stands) {
            unplaced = unplaced >= 0 && graph.decided(unplaced) ? -1 : unplaced;
        } else if (Decision.isAboutHolders(decision)) {
            unplaced = unplaced >= 0 ? unplaced : Decision.object(decision);
            failures[Decision.object(decision)]++;
            allFailures++;
        }
    }

    long onHolders(int object) {
        return graph.fewest[object] == Long.bitCount(graph.must[object]) && !problem.free[object]
                ? Decision.of(Decision.Claim.HOLDERS_AT_MOST, object, graph.fewest[object])
                : Decision.of(Decision.Claim.HOLDS, object, likeliestHolder(object));
    }

    int likeliestHolder(int object) {
        int likeliest = -1;
        double largestShare = -1;
        double[][] welfare = node.bids.welfare;
        for (long rest = graph.may[object] & ~graph.must[object]; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            double share = Math.max(0, node.relaxation.point.share(agent, object));
            if (likeliest < 0
                    || share > largestShare
                    || (share == largestShare && welfare[agent][object] > welfare[likeliest][object])) {
                likeliest = agent;
                largestShare = share;
            }
        }
        return likeliest;
    }
}
