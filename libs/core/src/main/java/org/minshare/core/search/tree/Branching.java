package org.minshare.core.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import org.minshare.core.problem.Appraisal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.pool.AgreedObjects;
import org.minshare.core.search.pool.PoolSplit;
import org.minshare.core.search.pool.TopBidders;
import org.minshare.model.Objective;

/** Chooses the next decision. */
final class Branching {
    private final Node node;
    private final Problem problem;
    private final PartialGraph graph;

    Branching(Node node) {
        this.node = node;
        problem = node.problem;
        graph = node.graph;
    }

    long choose() {
        PoolSplit pool = node.poolSplit;
        if (pool != null) {
            long decision = pool.chooseTaker();
            decision = decision != Decision.NONE ? decision : onObject(object -> !pool.owns(object));
            return decision != Decision.NONE ? decision : pool.chooseInPool();
        }
        return node.agreed != null ? amongAgentsWhoAgree(node.agreed) : onObject(object -> true);
    }

    /** Decides first whatever makes a packing of the agreed objects say too little. */
    private long amongAgentsWhoAgree(AgreedObjects agreed) {
        Appraisal appraisal = requireNonNull(problem.appraisal);
        TopBidders topBidders = requireNonNull(node.topBidders);
        long decision = topBidders.choose();
        if (decision != Decision.NONE) {
            return decision;
        }
        decision = onObject(agreed::isInTheWay);
        long onCamp = decision == Decision.NONE ? decision : topBidders.chooseCamp(Decision.object(decision));
        decision = onCamp != Decision.NONE ? onCamp : decision;
        decision = decision != Decision.NONE ? decision : onWhatIsShared(appraisal);
        if (decision == Decision.NONE && problem.envyFree) {
            decision = onObject(object -> !appraisal.isUnanimous(object) && !node.cap.ignoresSharingOf(object));
        }
        decision = decision != Decision.NONE ? decision : onObject(object -> !node.cap.ignoresSharingOf(object));
        return decision != Decision.NONE ? decision : onObject(object -> true);
    }

    /** A packing counts sharings, so where they don't all cost the same, it matters which objects are shared. */
    private long onWhatIsShared(Appraisal appraisal) {
        for (int object : problem.costs.countsSharings() ? new int[0] : appraisal.bySize) {
            if (!graph.decided(object)
                    && graph.most[object] > 1
                    && !node.cap.ignoresSharingOf(object)
                    && problem.costs.isUnusual(object)) {
                long whole = Decision.of(Decision.Claim.HOLDERS_AT_MOST, object, 1);
                // A large object is the most useful one to share, unless its value is what sharing costs.
                boolean costly = problem.costs.objective() == Objective.SHARED_VALUE;
                return graph.fewest[object] > 1 ? onHolders(object) : costly ? whole : Decision.opposite(whole);
            }
        }
        return Decision.NONE;
    }

    /** Picks, among the undecided objects that pass, the one with the highest price per remaining choice. */
    private long onObject(IntPredicate passes) {
        int chosen = -1;
        double highest = -1;
        for (int object = 0; object < problem.objects; object++) {
            if (!graph.decided(object)) {
                double urgency = node.bids.price[object] / Long.bitCount(graph.may[object]);
                if (urgency > highest && passes.test(object)) {
                    highest = urgency;
                    chosen = object;
                }
            }
        }
        return chosen < 0 ? Decision.NONE : onHolders(chosen);
    }

    private long onHolders(int object) {
        return graph.fewest[object] == Long.bitCount(graph.must[object]) && !problem.free[object]
                ? Decision.of(Decision.Claim.HOLDERS_AT_MOST, object, graph.fewest[object])
                : Decision.of(Decision.Claim.HOLDS, object, likeliestHolder(object));
    }

    private int likeliestHolder(int object) {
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
