package org.minshare.core.problem;

import java.math.BigInteger;
import java.util.Arrays;
import org.minshare.core.ConsumptionGraph;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;

/**
 * The objective, exactly and in whole units for the search.
 *
 * <p>It is a sum of terms: one per object, or one per edge for {@code shared-value}. Every cost is a multiple of
 * {@link #step()}, so "less than c" is "at most c − step".
 */
public final class Costs {
    /** Keeps a sum over 400,000 edges inside a long. */
    private static final Rational MOST_UNITS = Rational.of(1L << 40);

    private static final Rational NO_CAP = Rational.of(1L << 61);

    private final Instance instance;
    private final Objective objective;
    private final Rational step;
    private final Rational smallestTerm;
    private final Rational largestTerm;
    private final Rational unit;
    private final long[] units;
    private final boolean anyFree;
    private final long usualUnits;

    public Costs(Instance instance) {
        this.instance = instance;
        objective = instance.objective();
        int perObject = switch (objective) {
            case SHARED_VALUE -> instance.agentCount();
            case SHARINGS, SHARED_OBJECTS, MAX_SHARERS -> 1;
        };
        Rational[] terms = new Rational[instance.objectCount() * perObject];
        Rational common = Rational.ZERO;
        Rational smallest = Rational.ZERO;
        Rational largest = Rational.ZERO;
        boolean free = false;
        for (int index = 0; index < terms.length; index++) {
            boolean divisible = instance.isDivisible(index / perObject);
            Rational term = divisible ? Rational.ZERO : instance.sharingCost(index / perObject);
            if (isByEdge()) {
                term = term.multiply(
                        instance.value(index % perObject, index / perObject).abs());
            }
            terms[index] = term;
            free |= term.isZero() && !divisible;
            if (!term.isZero() && !term.equals(largest)) {
                common = common.isZero() ? term : commonMeasure(common, term);
                smallest = smallest.isZero() ? term : smallest.min(term);
                largest = largest.max(term);
            }
        }
        anyFree = free;
        step = common.isZero() ? Rational.ONE : common;
        smallestTerm = smallest.max(step);
        largestTerm = largest.max(step);
        unit = step.max(largestTerm.divide(MOST_UNITS));
        units = new long[terms.length];
        for (int index = 0; index < terms.length; index++) {
            units[index] = terms[index].equals(unit) ? 1 : inUnits(terms[index]);
        }
        usualUnits = anyFree || !largestTerm.equals(step) ? median(units) : 1;
    }

    public Objective objective() {
        return objective;
    }

    public Rational step() {
        return step;
    }

    /** Returns the cost of an allocation that shares nothing. */
    public Rational least() {
        return least(objective);
    }

    public static Rational least(Objective objective) {
        return objective == Objective.MAX_SHARERS ? Rational.ONE : Rational.ZERO;
    }

    public Rational smallestTerm() {
        return smallestTerm;
    }

    public Rational largestTerm() {
        return largestTerm;
    }

    /** Returns whether the cost is just a multiple of the number of sharings. */
    public boolean countsSharings() {
        return objective == Objective.SHARINGS && !anyFree && largestTerm.equals(step);
    }

    /** Returns whether the cost depends on who shares an object, as {@code shared-value} does. */
    public boolean isByEdge() {
        return objective == Objective.SHARED_VALUE;
    }

    /** Returns whether the object may be split, and that adds nothing to the cost. */
    public boolean isNothingFor(int object) {
        return instance.isDivisible(object)
                || (instance.sharingCost(object).isZero() && !instance.isIndivisible(object));
    }

    /** Returns whether a sharing of this object may cost something else than a sharing of most others. */
    public boolean isUnusual(int object) {
        return switch (objective) {
            case SHARINGS -> units[object] != usualUnits;
            case SHARED_OBJECTS, SHARED_VALUE -> true;
            case MAX_SHARERS -> false;
        };
    }

    private static long median(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    /** Returns the graph's sharings, which leave the divisible objects out. */
    public int sharings(ConsumptionGraph graph) {
        int sharings = 0;
        long[] holders = graph.holders();
        for (int object = 0; object < holders.length; object++) {
            sharings += instance.isDivisible(object) ? 0 : Long.bitCount(holders[object]) - 1;
        }
        return sharings;
    }

    public Rational of(ConsumptionGraph graph) {
        Rational cost = least();
        long[] holders = graph.holders();
        for (int object = 0; object < holders.length; object++) {
            int count = Long.bitCount(holders[object]);
            if (count > 1 && !instance.isDivisible(object)) {
                Rational price = instance.sharingCost(object);
                cost = switch (objective) {
                    case SHARINGS -> cost.add(price.multiply(Rational.of(count - 1)));
                    case SHARED_OBJECTS -> cost.add(price);
                    case SHARED_VALUE -> cost.add(price.multiply(absoluteValue(object, holders[object])));
                    case MAX_SHARERS -> cost.max(Rational.of(count));
                };
            }
        }
        return cost;
    }

    /** Rounds down, as the terms do, so that no graph within a cap is over it in units. */
    public long inUnits(Rational cost) {
        Rational quotient = cost.divide(unit).min(NO_CAP);
        return quotient.numerator().divide(quotient.denominator()).longValueExact();
    }

    /** Returns the object's term; not for {@code shared-value}. */
    public long objectUnits(int object) {
        return units[object];
    }

    /** Returns the edge's term under {@code shared-value}. */
    public long edgeUnits(int agent, int object) {
        return units[object * instance.agentCount() + agent];
    }

    private Rational absoluteValue(int object, long holders) {
        Rational sum = Rational.ZERO;
        for (long rest = holders; rest != 0; rest &= rest - 1) {
            sum = sum.add(
                    instance.value(Long.numberOfTrailingZeros(rest), object).abs());
        }
        return sum;
    }

    /** Returns the largest number of which both are whole multiples. */
    public static Rational commonMeasure(Rational a, Rational b) {
        BigInteger parts = b.divide(a).denominator();
        return a.divide(Rational.of(parts, BigInteger.ONE));
    }
}
