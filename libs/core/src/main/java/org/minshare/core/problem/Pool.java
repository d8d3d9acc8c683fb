package org.minshare.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Agreement.Item;
import org.minshare.core.weights.Agents;
import org.minshare.model.Rational;

/**
 * Objects on whose relative worth all agents agree, as when heirs accept one appraisal. To every agent they are just
 * amounts of one commodity, so only how much of it each agent gets matters to fairness.
 */
public final class Pool {
    private static final Rational MOST_UNITS = Rational.of(1L << 40);
    private static final int MOST_SUMS = 1 << 20;
    private static final int MOST_STEPS_FOR_SUMS = 8_000_000;

    /** Largest first. */
    public final int[] objects;

    /** The amount that each of those is, in the largest unit that makes them all whole numbers. */
    public final long[] amounts;

    public final long total;

    /** False if a minority shuns some of the objects. Then it also matters who gets which. */
    public final boolean unanimous;

    /** Positions in {@link #objects}: the shunned first, and otherwise the largest. */
    public final int[] placingOrder;

    /** Those who may hold any of the objects. */
    public final long eligible;

    /** By object of the instance: its part of the total, or 0 if it is not in the pool. */
    public final double[] part;

    /** Every sum of a subset, rising; null if there are too many, and every whole number is taken to be one. */
    private final long @Nullable [] sums;

    /** Per agent, the amount that just meets their floor; empty unless the pool is all that anyone values. */
    private final List<Rational> claims;

    private final boolean goods;

    private Pool(List<Item> items, Rational unit, Problem problem) {
        objects = items.stream().mapToInt(Item::object).toArray();
        amounts = items.stream()
                .mapToLong(item -> item.size().divide(unit).numerator().longValueExact())
                .toArray();
        total = Arrays.stream(amounts).sum();
        unanimous = items.stream().noneMatch(Item::shunned);
        placingOrder = IntStream.range(0, objects.length)
                .boxed()
                .sorted(Comparator.comparing(item -> !items.get(item).shunned()))
                .mapToInt(Integer::intValue)
                .toArray();
        eligible = Arrays.stream(objects)
                .mapToLong(object -> problem.possibleHolders[object])
                .reduce(0, (a, b) -> a | b);
        part = new double[problem.objectsAndPurses];
        for (int item = 0; item < objects.length; item++) {
            part[objects[item]] = (double) amounts[item] / total;
        }
        sums = subsetSums(amounts);
        goods = problem.sign[objects[0]] > 0;
        claims = unanimous ? claims(problem) : List.of();
    }

    /** Returns the largest pool, if it is a good part of the instance and the sharings alone decide what an allocation costs. */
    static @Nullable Pool of(Problem problem) {
        if (!problem.costs.countsSharings()
                || problem.agents < 2
                || problem.anyFree
                || problem.purses.any()
                || problem.logWaste > 0) {
            return null;
        }
        List<Item> items = new ArrayList<>(Agreement.find(problem));
        if (items.isEmpty()) {
            return null;
        }
        items.sort(Comparator.comparing(Item::size).reversed());
        Rational unit = items.get(0).size();
        Rational sum = Rational.ZERO;
        for (Item item : items) {
            unit = Costs.commonMeasure(unit, item.size());
            sum = sum.add(item.size());
            if (sum.divide(unit).compareTo(MOST_UNITS) > 0) {
                return null;
            }
        }
        return new Pool(items, unit, problem);
    }

    /** Returns the largest sum of a subset that is at most the amount, or −1. */
    public long sumAtMost(long amount) {
        if (sums == null || amount < 0) {
            return Math.max(-1, Math.min(amount, total));
        }
        int position = Arrays.binarySearch(sums, amount);
        return sums[position >= 0 ? position : -position - 2];
    }

    /** Returns the smallest sum of a subset that is at least the amount, or more than the total. */
    public long sumAtLeast(long amount) {
        return total - sumAtMost(total - amount);
    }

    /** Returns the least amount that the group can take, by the floors alone. It is exact where doubles are not. */
    public long leastFor(long group) {
        long least = amounts[amounts.length - 1];
        return sumAtLeast(claims.isEmpty() ? least : Math.max(least, goods ? claimed(group) : total - claimed(~group)));
    }

    /** Returns the most that the group can take and leave something for the others. */
    public long mostFor(long group) {
        return total - leastFor(~group);
    }

    /** Rounds up for goods, which the agents need at least, and down for bads, which they bear at most. */
    private long claimed(long agents) {
        Rational sum = Rational.ZERO;
        for (int agent = 0; agent < claims.size(); agent++) {
            sum = Agents.has(agents, agent) ? sum.add(claims.get(agent)) : sum;
        }
        sum = sum.max(Rational.ZERO).min(Rational.of(total + 1));
        long whole = sum.numerator().divide(sum.denominator()).longValueExact();
        return goods && !sum.isInteger() ? whole + 1 : whole;
    }

    private List<Rational> claims(Problem problem) {
        List<Rational> claimed = new ArrayList<>();
        for (int agent = 0; agent < problem.agents; agent++) {
            Rational floor = problem.floor(agent);
            Rational perUnit = problem.instance.value(agent, objects[0]).divide(Rational.of(amounts[0]));
            if (floor == null
                    || !Agents.has(problem.bidders[objects[0]], agent)
                    || !perUnit.abs().multiply(Rational.of(total)).equals(problem.instance.scale(agent))) {
                return List.of();
            }
            claimed.add(floor.divide(perUnit));
        }
        return claimed;
    }

    private static long @Nullable [] subsetSums(long[] amounts) {
        long[] sums = {0};
        long steps = 0;
        for (int item = amounts.length - 1; item >= 0; item--) {
            long[] merged = new long[2 * sums.length];
            int count = 0;
            for (int without = 0, with = 0; with < sums.length; count++) {
                long larger = sums[with] + amounts[item];
                merged[count] = without < sums.length ? Math.min(sums[without], larger) : larger;
                without += without < sums.length && sums[without] == merged[count] ? 1 : 0;
                with += larger == merged[count] ? 1 : 0;
            }
            sums = Arrays.copyOf(merged, count);
            steps += count;
            if (count > MOST_SUMS || steps + (long) item * count > MOST_STEPS_FOR_SUMS) {
                return null;
            }
        }
        return sums;
    }
}
