package org.minshare.core.search.rules;

import static org.minshare.core.problem.Problem.SAFETY;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;

/**
 * Bounds the weights by what each agent must still get.
 *
 * <p><b>Claim.</b> Agent i can hold a good only while xⱼ − xᵢ, the lead of a rival's log weight, stays below some
 * limit, which follows from the bids and from the bounds of {@link WeightBounds}. Take i's remaining goods from the
 * highest limit down until they meet the need that {@link RowSlack} gives: the last one's limit bounds xⱼ − xᵢ. Bads
 * mirror goods, and there the need is the burden that i must bear so that another agent does not envy them.
 *
 * <p><b>No solution is lost</b>, because beyond that bound i can hold only the objects before the last, and those miss
 * the need even if i gets them whole.
 *
 * <p><b>Cost:</b> O(n²m) for each object that an agent still needs. It must run after {@link RowSlack} on the same graph.
 * <b>Source:</b> the pigeonhole principle, on the difference constraints of {@link WeightBounds}.
 */
public final class NeededWeights implements PruningRule {
    /** A bound that would move by less takes next to nothing from anyone. */
    private static final double NOTICEABLE = 0.005;

    /** The rule is quadratic in the objects that an agent needs, and says little where they need many. */
    private static final int MOST_OBJECTS_PER_AGENT = 10;

    private static final int GOODS = 1;
    private static final int BADS = -1;

    private final Problem problem;
    private final PartialGraph graph;
    private final RowSlack slack;
    private final WeightBounds weights;
    private final Effort effort;
    private final int agents;

    /** By object, {@link WeightBounds#boundAgainstPrice}, worked out at most once in a pass. */
    private final double[][] againstPrice;

    private final boolean[] isPriced;

    /** The objects that the agent in hand may still get, and each one's limit for the rival in hand. */
    private final int[] offers;

    private final double[] limits;
    private int offered;

    private final double[] bounds;

    public NeededWeights(Problem problem, PartialGraph graph, RowSlack slack, WeightBounds weights, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.slack = slack;
        this.weights = weights;
        this.effort = effort;
        agents = problem.agents;
        againstPrice = new double[problem.objects][agents];
        isPriced = new boolean[problem.objects];
        offers = new int[problem.objects];
        limits = new double[problem.objects];
        bounds = new double[agents];
    }

    public static boolean repaysItsCost(Problem problem) {
        return problem.objects <= MOST_OBJECTS_PER_AGENT * problem.agents;
    }

    @Override
    public void propagate() {
        Arrays.fill(isPriced, false);
        for (int agent = 0; agent < agents && !graph.failed(); agent++) {
            boundByGoods(agent);
            if (problem.envyFree && !graph.failed()) {
                boundByBads(agent);
            }
        }
        weights.propagate();
    }

    private void boundByGoods(int agent) {
        double[] values = problem.valueTo[agent];
        long bit = 1L << agent;
        double missing = slack.need(agent);
        offered = 0;
        for (int object = 0; object < problem.objects; object++) {
            double value = values[object];
            if ((graph.must[object] & bit) != 0) {
                missing -= value > 0 || graph.may[object] == bit ? value : 0;
            } else if ((graph.may[object] & bit) != 0 && value > 0) {
                offers[offered++] = object;
            }
        }
        effort.spend(2L * problem.objects);
        if (missing > 0) {
            bound(GOODS, agent, values, missing);
        }
    }

    /** Asks only the judge who wants the agent to bear the largest part of their remaining bads. */
    private void boundByBads(int agent) {
        offered = 0;
        for (int object = 0; object < problem.objects; object++) {
            if (problem.sign[object] == BADS && ((graph.may[object] & ~graph.must[object]) >>> agent & 1) != 0) {
                offers[offered++] = object;
            }
        }
        int strictest = -1;
        double largestPart = 0;
        double missing = 0;
        for (int judge = 0; judge < agents && offered > 0; judge++) {
            double burden = 0;
            for (int offer = 0; offer < offered; offer++) {
                burden += size(BADS, problem.valueTo[judge], offer);
            }
            double toBear = judge == agent ? 0 : burden - slack.spareOf(judge, agent);
            if (toBear > largestPart * burden) {
                strictest = judge;
                largestPart = toBear / burden;
                missing = toBear;
            }
        }
        effort.spend(problem.objects + (long) agents * offered);
        if (strictest >= 0) {
            bound(BADS, agent, problem.valueTo[strictest], missing);
        }
    }

    private void bound(int sign, int agent, double[] values, double missing) {
        for (int offer = 0; offer < offered; offer++) {
            int object = offers[offer];
            if (!isPriced[object]) {
                isPriced[object] = true;
                weights.boundAgainstPrice(object, againstPrice[object]);
                effort.spend((long) agents * agents);
            }
        }
        boolean tighter = false;
        for (int rival = 0; rival < agents; rival++) {
            bounds[rival] = boundAgainst(rival, sign, agent, values, missing);
            tighter |= bounds[rival] < weights.gap(sign, agent, rival);
        }
        if (tighter) {
            weights.limitGaps(sign, agent, bounds);
        }
    }

    private double boundAgainst(int rival, int sign, int agent, double[] values, double missing) {
        double bound = weights.gap(sign, agent, rival);
        double left = missing;
        for (int offer = 0; offer < offered && left > 0; offer++) {
            int object = offers[offer];
            double bid = sign * problem.log[object * agents + agent] + problem.logWaste;
            limits[offer] = bid + againstPrice[object][rival] + SAFETY;
            if (limits[offer] >= bound - NOTICEABLE) {
                left -= take(sign, values, offer);
            }
        }
        effort.spend(3L * offered);
        while (left > 0) {
            int offer = highestLimit();
            if (offer < 0) {
                break;
            }
            bound = limits[offer];
            left -= take(sign, values, offer);
        }
        return bound;
    }

    /** Returns the offer with the highest limit among those not yet taken, or −1. */
    private int highestLimit() {
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int offer = 0; offer < offered; offer++) {
            if (limits[offer] > highest) {
                highest = limits[offer];
                best = offer;
            }
        }
        effort.spend(offered);
        return best;
    }

    private double take(int sign, double[] values, int offer) {
        limits[offer] = Double.NEGATIVE_INFINITY;
        return size(sign, values, offer);
    }

    /** A judge who is not eligible for a bad may like it, and then it counts for nothing. */
    private double size(int sign, double[] values, int offer) {
        return Math.max(0, sign * values[offers[offer]]);
    }
}
