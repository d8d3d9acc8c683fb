package org.minshare.core.problem;

import java.util.Arrays;
import org.minshare.core.weights.Agents;

/**
 * Weights near which good allocations lie. They order the search and never prune a proof.
 *
 * <p>Each object is split by a softmax of the weighted values, each weight takes a damped Newton step against what its
 * agent has too much of, and the softmax cools. Its temperatures are powers of two, so squaring does for {@code exp}.
 */
public final class GuideWeights {
    private static final int FIRST_SQUARINGS = 1;
    private static final int LAST_SQUARINGS = 7;
    private static final int MOST_BIDS_PER_TEMPERATURE = 2_000_000;

    private final Problem problem;
    private final boolean evenMargins;
    private final double[] weight;
    private final double[] spent;
    private final double[] turnover;
    private final double[] contested;
    private final double[] share;

    private GuideWeights(Problem problem, boolean evenMargins) {
        this.problem = problem;
        this.evenMargins = evenMargins;
        weight = new double[problem.agents];
        spent = new double[problem.agents];
        turnover = new double[problem.agents];
        contested = new double[problem.agents];
        share = new double[problem.agents];
        Arrays.fill(weight, 1);
    }

    /** Approximates the weights at which everyone spends in proportion to their entitlement. */
    public static double[] market(Problem problem) {
        return new GuideWeights(problem, false).cool();
    }

    /** Approximates the weights at which everyone has the same margin. */
    public static double[] evenMargins(Problem problem) {
        return new GuideWeights(problem, true).cool();
    }

    /** Returns the weights at which money is worth the same to everyone, so that each object goes to its highest value. */
    public static double[] money(Problem problem) {
        double[] weights = new double[problem.agents];
        for (int agent = 0; agent < weights.length; agent++) {
            weights[agent] = problem.allPurses[0] / problem.allPurses[agent];
        }
        return weights;
    }

    private double[] cool() {
        int wanted = Math.min(problem.agents * problem.agents / 14, 2 * problem.agents);
        int steps = Math.max(2, Math.min(wanted, MOST_BIDS_PER_TEMPERATURE / problem.value.length));
        for (int squarings = FIRST_SQUARINGS; squarings <= LAST_SQUARINGS; squarings++) {
            for (int step = 0; step < steps; step++) {
                Arrays.fill(spent, 0);
                Arrays.fill(turnover, 0);
                Arrays.fill(contested, 0);
                for (int object = 0; object < problem.objects; object++) {
                    if (problem.sign[object] != 0) {
                        auction(object, squarings);
                    }
                }
                adjust(1 << squarings);
            }
        }
        return weight;
    }

    private void auction(int object, int squarings) {
        int first = object * problem.agents;
        double top = Double.NEGATIVE_INFINITY;
        long bidders = problem.bidders[object];
        for (int agent = 0; agent < problem.agents; agent++) {
            double bid = weight[agent] * problem.value[first + agent];
            top = bid > top && Agents.has(bidders, agent) ? bid : top;
        }
        double total = 0;
        for (int agent = 0; agent < problem.agents; agent++) {
            double bid = weight[agent] * problem.value[first + agent];
            double closeness = !Agents.has(bidders, agent) ? 0 : top < 0 ? top / bid : bid / top;
            for (int times = 0; times < squarings; times++) {
                closeness = closeness < 1e-6 ? 0 : closeness * closeness;
            }
            share[agent] = closeness;
            total += closeness;
        }
        for (int agent = 0; agent < problem.agents; agent++) {
            double part = share[agent] / total;
            double paid = part * weight[agent] * problem.value[first + agent];
            spent[agent] += paid;
            turnover[agent] += Math.abs(paid);
            contested[agent] += Math.abs(paid) * (1 - part);
        }
    }

    private void adjust(int sharpness) {
        double surplus = 0;
        double claims = 0;
        double allTurnover = 0;
        for (int agent = 0; agent < problem.agents; agent++) {
            if (isInterested(agent)) {
                surplus += spent[agent] - base(agent);
                claims += claim(agent);
                allTurnover += turnover[agent];
            }
        }
        for (int agent = 0; agent < problem.agents; agent++) {
            if (isInterested(agent) && allTurnover > 0) {
                double shortfall = base(agent) + surplus * claim(agent) / claims - spent[agent];
                double response = sharpness * contested[agent] + turnover[agent] + 1e-3 * allTurnover / problem.agents;
                double move = Math.min(0.7 * Math.abs(shortfall) / response, 1.5 / sharpness);
                weight[agent] *= shortfall > 0 ? 1 + move : 1 / (1 + move);
            }
        }
    }

    private double base(int agent) {
        return evenMargins ? weight[agent] * problem.fairShare[agent] : 0;
    }

    private double claim(int agent) {
        return evenMargins ? weight[agent] * problem.perMargin[agent] : problem.entitlement[agent];
    }

    private boolean isInterested(int agent) {
        return (problem.interested >>> agent & 1) != 0;
    }
}
