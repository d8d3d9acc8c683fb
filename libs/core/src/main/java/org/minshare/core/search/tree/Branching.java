package org.minshare.core.search.tree;

import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.pool.PoolSplit;

/** Chooses the next decision. */
final class Branching {

    private final Node node;
    private final PartialGraph graph;

    Branching(Node node) {
        this.node = node;
        graph = node.graph;
    }

    long choose() {
        PoolSplit pool = node.poolSplit;
        long decision = pool == null ? Decision.NONE : pool.chooseTaker();
        decision = decision != Decision.NONE ? decision : chooseOnObject();
        return decision != Decision.NONE || pool == null ? decision : pool.chooseInPool();
    }

    private long chooseOnObject() {
        int chosen = -1;
        double highest = -1;
        for (int object = 0; object < node.problem.objects; object++) {
            if (!graph.decided(object) && (node.poolSplit == null || !node.poolSplit.owns(object))) {
                double urgency = node.bids.price[object] / Long.bitCount(graph.may[object]);
                if (urgency > highest) {
                    highest = urgency;
                    chosen = object;
                }
            }
        }
        if (chosen < 0) {
            return Decision.NONE;
        }
        return graph.fewest[chosen] == Long.bitCount(graph.must[chosen]) && !node.problem.free[chosen]
                ? Decision.of(Claim.HOLDERS_AT_MOST, chosen, graph.fewest[chosen])
                : Decision.of(Claim.HOLDS, chosen, likeliestHolder(chosen));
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
