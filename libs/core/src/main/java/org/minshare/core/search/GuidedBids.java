package org.minshare.core.search;

import org.minshare.core.problem.Problem;

/**
 * Each agent's bid, weight × value, for each object at the guide's weights. It orders the search, and never changes.
 */
public final class GuidedBids {
    /** Sets equal bids apart, so that the relaxation does not stall on ties. */
    private static final double JITTER = 1e-7;

    public final Problem problem;
    public final double[] weights;

    /** Weighted values by agent and object. */
    public final double[][] welfare;

    /** Per object, the absolute top bid. */
    public final double[] price;

    public GuidedBids(Problem problem, double[] weights) {
        this.problem = problem;
        this.weights = weights;
        welfare = new double[problem.agents][problem.objects];
        price = new double[problem.objects];
        long noise = 1;
        for (int object = 0; object < problem.objects; object++) {
            double top = Double.NEGATIVE_INFINITY;
            for (int agent = 0; agent < problem.agents; agent++) {
                noise = noise * 6364136223846793005L + 1442695040888963407L;
                double bid = weights[agent] * problem.valueTo[agent][object];
                welfare[agent][object] = bid * (1 + JITTER * 0x1p-53 * (double) (noise >>> 11));
                top = bid > top ? bid : top;
            }
            price[object] = Math.abs(top);
        }
    }
}
