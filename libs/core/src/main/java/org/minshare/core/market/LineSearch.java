package org.minshare.core.market;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Rational;

/**
 * Finds the factor by which some agents, the risers, must all multiply their weights to hold what they demand between
 * them. As it grows they win goods and shed bads one by one, so a bisection over those breakpoints finds it.
 */
final class LineSearch {
    private final Valuation values;
    private final Demand[] demands;
    private final Rational[] weights;
    private final long risers;

    LineSearch(Valuation values, Demand[] demands, Rational[] weights, long risers) {
        this.values = values;
        this.demands = demands;
        this.weights = weights;
        this.risers = risers;
    }

    Rational factor(Bids bids, long[] winners) {
        Rational[] surplus = new Rational[weights.length];
        Rational income = Rational.ZERO;
        for (int agent = 0; agent < weights.length; agent++) {
            surplus[agent] = demands[agent].utility().negate();
            income = Agents.has(risers, agent) ? income.add(demands[agent].income()) : income;
        }
        List<Breakpoint> breakpoints = new ArrayList<>();
        for (int object = 0; object < winners.length; object++) {
            long inside = values.takers(object) & risers;
            long outside = values.takers(object) & ~risers;
            if (values.sign(object) == 0 || inside == 0) {
                continue;
            }
            boolean good = values.sign(object) > 0;
            boolean held = good ? (winners[object] & risers) != 0 : (winners[object] & ~risers) == 0;
            if (held) {
                int holder = Agents.first(winners[object] & risers);
                surplus[holder] = surplus[holder].add(values.value(holder, object));
            }
            if (held != good && outside != 0) {
                int riser = Agents.first(bids.winners(object, inside));
                breakpoints.add(new Breakpoint(bids, object, riser, Agents.first(bids.winners(object, outside))));
            }
        }
        breakpoints.sort(this::compare);
        return bisect(breakpoints, surplus, income);
    }

    private Rational bisect(List<Breakpoint> breakpoints, Rational[] surplusAtStart, Rational income) {
        Rational[] surplus = surplusAtStart;
        int passed = 0;
        int enough = breakpoints.size();
        while (passed < enough) {
            int middle = (passed + enough) >>> 1;
            Rational[] trial = surplus.clone();
            for (Breakpoint breakpoint : breakpoints.subList(passed, middle + 1)) {
                trial[breakpoint.riser] = trial[breakpoint.riser].add(
                        values.value(breakpoint.riser, breakpoint.object).abs());
            }
            if (Magnitudes.compareProducts(cost(trial), breakpoints.get(middle).factor(), income, Rational.ONE) >= 0) {
                enough = middle;
            } else {
                surplus = trial;
                passed = middle + 1;
            }
        }
        Rational cost = cost(surplus);
        if (cost.signum() <= 0) {
            return breakpoints.get(passed).factor();
        }
        Rational exhaustsIncome = income.divide(cost);
        return passed == breakpoints.size()
                ? exhaustsIncome
                : exhaustsIncome.min(breakpoints.get(passed).factor());
    }

    private Rational cost(Rational[] surplus) {
        Rational cost = Rational.ZERO;
        for (long rest = risers; rest != 0; rest &= rest - 1) {
            cost = cost.add(surplus[Agents.first(rest)].multiply(weights[Agents.first(rest)]));
        }
        return cost;
    }

    private int compare(Breakpoint first, Breakpoint second) {
        if (Math.abs(first.logFactor - second.logFactor) > Magnitudes.MARGIN) {
            return Double.compare(first.logFactor, second.logFactor);
        }
        return first.riser == second.riser && first.rival == second.rival
                ? values.compareRatios(first.rival, first.riser, first.object, second.object)
                : first.factor().compareTo(second.factor());
    }

    /** The factor at which an object changes hands between a riser and a rival. */
    private static final class Breakpoint {
        private final Bids bids;
        private final int object;
        private final int riser;
        private final int rival;
        private final double logFactor;
        private @Nullable Rational factor;

        Breakpoint(Bids bids, int object, int riser, int rival) {
            this.bids = bids;
            this.object = object;
            this.riser = riser;
            this.rival = rival;
            logFactor = bids.logRatio(rival, riser, object);
        }

        Rational factor() {
            if (factor == null) {
                factor = bids.ratio(rival, riser, object);
            }
            return factor;
        }
    }
}
