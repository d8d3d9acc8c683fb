package org.minshare.core.search.tree;

import java.util.Random;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GuidedBids;

/**
 * A small search that keeps only the bids close to the top near the guide's weights. It finds good allocations early,
 * and proves nothing. Each attempt takes another width of band and shakes the weights another way.
 */
public final class Neighbourhood {
    private static final double NARROWEST_BAND = 0.015;
    private static final int WIDTHS = 5;

    private Neighbourhood() {}

    public static TreeSearch search(GuidedBids guide, int attempt, Goal goal, Effort effort) {
        Problem problem = guide.problem;
        double[] weights = guide.weights.clone();
        long[] allowed = new long[problem.objects];
        Random random = new Random(attempt * 0x9E3779B97F4A7C15L);
        double width = NARROWEST_BAND * (1 << attempt % WIDTHS);
        for (int agent = 0; attempt >= WIDTHS && agent < weights.length; agent++) {
            weights[agent] *= 1 + width * (random.nextDouble() - 0.5);
        }
        GuidedBids bids = new GuidedBids(problem, weights);
        effort.spend(10L * problem.value.length);
        for (int object = 0; object < allowed.length; object++) {
            double lowest = (problem.sign[object] - width) * bids.price[object];
            for (int agent = 0; agent < problem.agents; agent++) {
                allowed[object] |= bids.welfare[agent][object] >= lowest || problem.free[object] ? 1L << agent : 0;
            }
        }
        TreeSearch search = new TreeSearch(bids, goal, effort);
        search.confineTo(allowed);
        return search;
    }
}
