package org.minshare.core.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.WeightLimits;
import org.minshare.model.Rational;

/**
 * Bellman and Ford's shortest paths over products: the largest weights of at most 1 within the limits, or a cycle of
 * limits whose product is below 1. It takes O(n³) comparisons, of which only the close ones are exact.
 */
final class WeightSearch {
    private static final int NOBODY = -1;

    private final WeightLimits limits;
    private final Rational[] weights;
    private final double[] logWeights;
    private final int[] limitedBy;
    private final List<Integer> cycle = new ArrayList<>();

    WeightSearch(WeightLimits limits, int agents) {
        this.limits = limits;
        weights = new Rational[agents];
        logWeights = new double[agents];
        limitedBy = new int[agents];
        Arrays.fill(weights, Rational.ONE);
        Arrays.fill(limitedBy, NOBODY);
        long lowered = -1L >>> (Long.SIZE - agents);
        while (lowered != 0 && cycle.isEmpty()) {
            long sources = lowered;
            lowered = 0;
            for (int agent = 0; agent < agents && cycle.isEmpty(); agent++) {
                if (lower(agent, sources | lowered)) {
                    lowered |= Agents.only(agent);
                    noteCycleThrough(agent);
                }
            }
        }
    }

    /** Returns agents each of whom limits the next, and the last the first; none if the weights hold. */
    List<Integer> cycle() {
        return cycle;
    }

    List<Rational> weights() {
        return List.of(weights);
    }

    private boolean lower(int to, long sources) {
        double lowest = logWeights[to];
        for (long rest = sources; rest != 0; rest &= rest - 1) {
            lowest = Math.min(lowest, logCeiling(Agents.first(rest), to));
        }
        boolean lowered = false;
        for (long rest = sources; rest != 0; rest &= rest - 1) {
            int from = Agents.first(rest);
            if (logCeiling(from, to) <= lowest + Magnitudes.MARGIN
                    && Magnitudes.compareProducts(weights[from], limits.limit(from, to), weights[to], Rational.ONE)
                            < 0) {
                weights[to] = weights[from].multiply(limits.limit(from, to));
                logWeights[to] = logCeiling(from, to);
                limitedBy[to] = from;
                lowered = true;
            }
        }
        return lowered;
    }

    private double logCeiling(int from, int to) {
        return limits.exists(from, to) ? logWeights[from] + limits.log(from, to) : Double.POSITIVE_INFINITY;
    }

    private void noteCycleThrough(int start) {
        int agent = limitedBy[start];
        while (agent != NOBODY && agent != start) {
            agent = limitedBy[agent];
        }
        if (agent == start) {
            do {
                cycle.add(agent);
                agent = limitedBy[agent];
            } while (agent != start);
            Collections.reverse(cycle);
        }
    }
}
