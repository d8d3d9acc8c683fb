package org.minshare.core.search.groups;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Thins out a group's amounts, where envy-free agents form two camps of equal values and nobody pays.
 *
 * <p><b>No solution is lost.</b> Agents of equal values who don't envy each other split their camp's total exactly by
 * entitlement. If every object that may go to either camp is worth a to the first for each b to the second, then b times
 * the first total plus a times the second is the same in every solution. So a group in each camp that holds only whole
 * items gives a linear equation in two whole numbers, whose solutions are an arithmetic progression. With prices in cents,
 * its step is mostly larger than the object that the camps share. Doubles can't see that, so this is exact.
 */
final class TwoCamps {
    private final Problem problem;
    private final Instance instance;
    private final long first;

    /** By camp, the amount that one of value is. */
    private final Rational[] units;

    private TwoCamps(Problem problem, long first, Rational[] units) {
        this.problem = problem;
        this.first = first;
        this.units = units;
        instance = problem.instance;
    }

    /** Returns null unless there are two such camps, and each agent's amounts are their own values. */
    static @Nullable TwoCamps of(Problem problem) {
        Agreement agreement = requireNonNull(problem.agreement);
        long first = agreement.campOf(0);
        if (!problem.envyFree || problem.purses.any() || first == problem.everyone()) {
            return null;
        }
        Rational[] units = new Rational[2];
        for (int agent = 0; agent < problem.agents; agent++) {
            int camp = Agents.has(first, agent) ? 0 : 1;
            for (int object = 0; object < problem.objects; object++) {
                Rational value = problem.instance.value(agent, object);
                Rational amount = Rational.of(agreement.amount(agent, object));
                units[camp] = units[camp] == null && !amount.isZero() ? amount.divide(value) : units[camp];
                if (!value.equals(problem.instance.value(camp == 0 ? 0 : Agents.first(~first), object))
                        || (!amount.isZero() && !amount.equals(value.multiply(units[camp])))) {
                    return null;
                }
            }
        }
        return units[0] == null || units[1] == null ? null : new TwoCamps(problem, first, units);
    }

    /** Returns the other camp, or nobody if the group has members in both. */
    long opposedTo(long group) {
        return (group & first) == 0 ? first : (group & ~first) == 0 ? problem.everyone() & ~first : 0;
    }

    /** Returns those of a group's amounts that leave the other group one of its own. Both hold only items. */
    Steps thin(PartialGraph graph, long group, Steps steps, long other, Steps otherSteps) {
        long camp = (group & first) != 0 ? first : problem.everyone() & ~first;
        int agent = Agents.first(group);
        int rival = Agents.first(other);
        Rational rate = null;
        Rational own = Rational.ZERO;
        Rational others = Rational.ZERO;
        for (int object = 0; object < problem.objects; object++) {
            Rational value = instance.value(agent, object);
            Rational rivals = instance.value(rival, object);
            if ((graph.may[object] & camp) == 0) {
                others = others.add(rivals);
                continue;
            }
            own = own.add(value);
            if ((graph.may[object] & ~camp) != 0 && !(value.isZero() && rivals.isZero())) {
                if (rivals.isZero() || (rate != null && !value.equals(rate.multiply(rivals)))) {
                    return steps;
                }
                rate = value.divide(rivals);
            }
        }
        if (rate == null || rate.isZero() || steps.grain() == 0 || otherSteps.grain() == 0) {
            return steps;
        }
        Rational perAmount = totalPerAmount(group, camp);
        Rational perOtherAmount =
                totalPerAmount(other, problem.everyone() & ~camp).multiply(rate);
        Rational otherStep = perOtherAmount.multiply(Rational.of(otherSteps.grain()));
        Rational missing = own.add(rate.multiply(others))
                .subtract(perAmount.multiply(Rational.of(steps.base())))
                .subtract(perOtherAmount.multiply(Rational.of(otherSteps.base())));
        return solve(
                steps, perAmount.multiply(Rational.of(steps.grain())).divide(otherStep), missing.divide(otherStep));
    }

    /** Keeps the k-th steps for which k × step − missing is a whole number. */
    private static Steps solve(Steps steps, Rational step, Rational missing) {
        BigInteger period = step.denominator();
        Rational remainder = missing.multiply(Rational.of(period, BigInteger.ONE));
        if (!remainder.isInteger()) {
            return Steps.NONE;
        }
        BigInteger grain = period.multiply(BigInteger.valueOf(steps.grain()));
        long k = remainder
                .numerator()
                .multiply(step.numerator().modInverse(period))
                .mod(period)
                .longValue();
        return grain.bitLength() > 58 ? steps : new Steps(steps.base() + k * steps.grain(), grain.longValue());
    }

    private Rational totalPerAmount(long group, long camp) {
        return entitlement(camp).divide(entitlement(group)).divide(units[camp == first ? 0 : 1]);
    }

    private Rational entitlement(long agents) {
        return IntStream.range(0, problem.agents)
                .filter(agent -> Agents.has(agents, agent))
                .mapToObj(instance::entitlement)
                .reduce(Rational.ZERO, Rational::add);
    }
}
