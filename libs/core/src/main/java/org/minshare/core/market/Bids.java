package org.minshare.core.market;

import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Rational;

/** The bids, weight × value, at one set of weights. */
final class Bids {
    private final Valuation values;
    private final Rational[] weights;
    private final double[] logWeights;
    private final @Nullable Rational[] ratios;

    Bids(Valuation values, Rational[] weights) {
        this.values = values;
        this.weights = weights.clone();
        logWeights = new double[weights.length];
        ratios = new Rational[weights.length * weights.length];
        for (int agent = 0; agent < weights.length; agent++) {
            logWeights[agent] = Magnitudes.log(weights[agent]);
        }
    }

    /** Returns each object's highest bidders. */
    long[] winners() {
        long[] winners = new long[values.objectCount()];
        for (int object = 0; object < winners.length; object++) {
            winners[object] = winners(object, values.takers(object));
        }
        return winners;
    }

    /** Returns the highest bidders among some of the object's takers, of whom there must be one. */
    long winners(int object, long among) {
        int sign = values.sign(object);
        if (sign == 0) {
            return among;
        }
        int best = Agents.first(among);
        long winners = Agents.only(best);
        for (long rest = among & (among - 1); rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            double lead = sign * logRatio(agent, best, object);
            int order = Math.abs(lead) > Magnitudes.MARGIN
                    ? (int) Math.signum(lead)
                    : Magnitudes.compareProducts(
                            weightRatio(agent, best),
                            values.value(agent, object),
                            Rational.ONE,
                            values.value(best, object));
            if (order > 0) {
                best = agent;
                winners = 0;
            }
            if (order >= 0) {
                winners |= Agents.only(agent);
            }
        }
        return winners;
    }

    /** Returns the first agent's bid divided by the second's. */
    Rational ratio(int first, int second, int object) {
        return weightRatio(first, second).multiply(values.value(first, object).divide(values.value(second, object)));
    }

    double logRatio(int first, int second, int object) {
        return logWeights[first] + values.log(first, object) - logWeights[second] - values.log(second, object);
    }

    /** Weights can have thousands of digits, but the ratio of two that tie on an object is short. */
    private Rational weightRatio(int first, int second) {
        Rational ratio = ratios[first * weights.length + second];
        if (ratio == null) {
            ratio = weights[first].divide(weights[second]);
            ratios[first * weights.length + second] = ratio;
        }
        return ratio;
    }
}
