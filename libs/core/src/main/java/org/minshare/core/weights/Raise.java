package org.minshare.core.weights;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * The factor by which some agents must raise their weights together to hold what they demand between them. As it grows
 * they win goods and shed bads one by one, so a bisection over those turns finds it, however many objects move.
 */
final class Raise {
    private final Valuation values;
    private final Demand[] demands;
    private final Rational[] weights;
    private final long risers;

    Raise(Valuation values, Demand[] demands, Rational[] weights, long risers) {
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
        List<Turn> turns = new ArrayList<>();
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
                turns.add(new Turn(bids, object, riser, Agents.first(bids.winners(object, outside))));
            }
        }
        turns.sort(this::compare);
        return bisect(turns, surplus, income);
    }

    private Rational bisect(List<Turn> turns, Rational[] surplusAtStart, Rational income) {
        Rational[] surplus = surplusAtStart;
        int passed = 0;
        int enough = turns.size();
        while (passed < enough) {
            int middle = (passed + enough) >>> 1;
            Rational[] trial = surplus.clone();
            for (Turn turn : turns.subList(passed, middle + 1)) {
                trial[turn.riser] = trial[turn.riser].add(
                        values.value(turn.riser, turn.object).abs());
            }
            if (Magnitudes.compareProducts(cost(trial), turns.get(middle).factor(), income, Rational.ONE) >= 0) {
                enough = middle;
            } else {
                surplus = trial;
                passed = middle + 1;
            }
        }
        Rational cost = cost(surplus);
        if (cost.signum() <= 0) {
            return turns.get(passed).factor();
        }
        Rational spentOut = income.divide(cost);
        return passed == turns.size()
                ? spentOut
                : spentOut.min(turns.get(passed).factor());
    }

    private Rational cost(Rational[] surplus) {
        Rational cost = Rational.ZERO;
        for (long rest = risers; rest != 0; rest &= rest - 1) {
            cost = cost.add(surplus[Agents.first(rest)].multiply(weights[Agents.first(rest)]));
        }
        return cost;
    }

    private int compare(Turn first, Turn second) {
        if (Math.abs(first.logFactor - second.logFactor) > Magnitudes.MARGIN) {
            return Double.compare(first.logFactor, second.logFactor);
        }
        return first.riser == second.riser && first.rival == second.rival
                ? values.compareRatios(first.rival, first.riser, first.object, second.object)
                : first.factor().compareTo(second.factor());
    }

    /** The factor at which an object changes hands between a riser and a rival. */
    private static final class Turn {
        private final Bids bids;
        private final int object;
        private final int riser;
        private final int rival;
        private final double logFactor;
        private @Nullable Rational factor;

        Turn(Bids bids, int object, int riser, int rival) {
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
