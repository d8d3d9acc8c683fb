package org.minshare.core.search;

import java.util.Random;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;

/** Small searches near promising weights. They find good allocations early, and prove nothing. */
public final class Neighbourhood {
    private Neighbourhood() {}

    public static TreeSearch around(Landscape guide, int attempt, Goal goal, Effort effort) {
        Problem problem = guide.problem;
        Random random = new Random(attempt * 0x9E3779B97F4A7C15L);
        double width = 0.015 * (1 << attempt % 5);
        double[] weights = guide.weights.clone();
        for (int agent = 0; attempt >= 5 && agent < weights.length; agent++) {
            weights[agent] *= 1 + width * (random.nextDouble() - 0.5);
        }
        Landscape landscape = new Landscape(problem, weights);
        long[] allowed = new long[problem.objects];
        for (int object = 0; object < allowed.length; object++) {
            double top = problem.sign[object] * landscape.price[object];
            for (int agent = 0; agent < problem.agents; agent++) {
                allowed[object] |= landscape.welfare[agent][object] >= top - width * Math.abs(top) ? 1L << agent : 0;
            }
        }
        TreeSearch search = new TreeSearch(landscape, goal, effort);
        search.confineTo(allowed);
        return search;
    }
}
