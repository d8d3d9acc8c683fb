package org.minshare.core.search;

import java.util.Arrays;
import java.util.Random;
import org.minshare.core.problem.Problem;
import org.minshare.core.weights.Agents;

/**
 * Each agent's bid, weight × value, for each object at the guide's weights. It orders the search, and never changes.
 */
public final class GuidedBids {
    /** Sets equal bids apart, so that the relaxation does not stall on ties. */
    private static final double JITTER = 1e-7;

    private static final double[] SPLIT_URGENCIES = {1, 4, 1000};

    public final Problem problem;
    public final double[] weights;

    /** Weighted values by agent and object. */
    public final double[][] welfare;

    /** Per object, the absolute top bid. */
    public final double[] price;

    /** Among agents who agree: how much more urgent an object is if the relaxation splits it. */
    public final double splitUrgency;

    /** Among agents who agree: whether to take the other order wherever two are plausible. */
    public final boolean contrary;

    public GuidedBids(Problem problem, double[] weights) {
        this(problem, weights, 1, SPLIT_URGENCIES[1], false);
    }

    /** Returns bids for a search in another order: ties fall another way, and prices are out by up to a half. */
    public GuidedBids shaken(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        GuidedBids shaken = new GuidedBids(
                problem,
                weights,
                random.nextLong(),
                SPLIT_URGENCIES[random.nextInt(SPLIT_URGENCIES.length)],
                !random.nextBoolean());
        Arrays.setAll(shaken.price, object -> price[object] * (0.5 + random.nextDouble()));
        return shaken;
    }

    private GuidedBids(Problem problem, double[] weights, long seed, double splitUrgency, boolean contrary) {
        this.splitUrgency = splitUrgency;
        this.contrary = contrary;
        this.problem = problem;
        this.weights = weights;
        welfare = new double[problem.agents][problem.objectsAndPurses];
        price = new double[problem.objects];
        long noise = seed;
        for (int object = 0; object < problem.objects; object++) {
            double top = Double.NEGATIVE_INFINITY;
            for (int agent = 0; agent < problem.agents; agent++) {
                noise = noise * 6364136223846793005L + 1442695040888963407L;
                double bid = weights[agent] * problem.valueTo[agent][object];
                welfare[agent][object] = bid * (1 + JITTER * 0x1p-53 * (double) (noise >>> 11));
                top = bid > top && Agents.has(problem.bidders[object], agent) ? bid : top;
            }
            price[object] = Math.abs(top);
        }
        // Paying changes no welfare, but is slightly discouraged so that the relaxation pays only for a reason.
        for (int payer = 0; payer < problem.purses.payers.length; payer++) {
            for (int agent = 0; agent < problem.agents; agent++) {
                double liking = agent == problem.purses.payers[payer] ? 2 : (double) agent / problem.agents;
                welfare[agent][problem.purse(payer)] = JITTER * liking * problem.valueTo[0][problem.purse(payer)];
            }
        }
    }
}
