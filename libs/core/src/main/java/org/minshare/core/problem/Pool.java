package org.minshare.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Objects on whose relative worth all agents agree, as when heirs accept one appraisal. To every agent they are just
 * amounts of one commodity, so only how much of it each agent gets matters to fairness.
 */
public final class Pool {
    private static final int FEWEST_OBJECTS = 3;
    private static final Rational MOST_UNITS = Rational.of(1L << 40);
    private static final int MOST_SUMS = 1 << 20;
    private static final int MOST_STEPS_FOR_SUMS = 8_000_000;

    /** Largest first. */
    public final int[] objects;

    /** The amount that each of those is, in the largest unit that makes them all whole numbers. */
    public final long[] amounts;

    public final long total;

    /** By object of the instance: its part of the total, or 0 if it is not in the pool. */
    public final double[] part;

    /** Every sum of a subset, rising; null if there are too many, and every whole number is taken to be one. */
    private final long @Nullable [] sums;

    /** Per agent, the amount that just meets their floor; empty unless the pool is all that anyone values. */
    private final List<Rational> claims;

    private final boolean goods;

    private Pool(int[] objects, long[] amounts, Problem problem) {
        this.objects = objects;
        this.amounts = amounts;
        total = Arrays.stream(amounts).sum();
        part = new double[problem.objects];
        for (int item = 0; item < objects.length; item++) {
            part[objects[item]] = (double) amounts[item] / total;
        }
        sums = subsetSums(amounts);
        goods = problem.sign[objects[0]] > 0;
        claims = claims(problem);
    }

    /** Returns the largest pool, if it is a good part of the instance and every sharing costs the same. */
    static @Nullable Pool of(Problem problem) {
        if (!problem.costs.countsSharings() || problem.agents < 2) {
            return null;
        }
        List<Integer> members = largestClass(problem);
        if (!isWorthIt(members.size(), problem)) {
            return null;
        }
        Instance instance = problem.instance;
        int judge = Long.numberOfTrailingZeros(problem.bidders[members.get(0)]);
        members.sort((a, b) -> instance.value(judge, b)
                .abs()
                .compareTo(instance.value(judge, a).abs()));
        Rational unit = instance.value(judge, members.get(0)).abs();
        Rational sum = Rational.ZERO;
        for (int object : members) {
            unit = Costs.commonMeasure(unit, instance.value(judge, object).abs());
            sum = sum.add(instance.value(judge, object).abs());
            if (sum.divide(unit).compareTo(MOST_UNITS) > 0) {
                return null;
            }
        }
        int[] objects = new int[members.size()];
        long[] amounts = new long[members.size()];
        for (int item = 0; item < objects.length; item++) {
            objects[item] = members.get(item);
            amounts[item] = instance.value(judge, objects[item])
                    .abs()
                    .divide(unit)
                    .numerator()
                    .longValueExact();
        }
        return new Pool(objects, amounts, problem);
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

    private static boolean isWorthIt(int size, Problem problem) {
        return size >= FEWEST_OBJECTS && 3 * size >= problem.objects;
    }

    /** Sorts the objects roughly by doubles first, which spares most instances any exact arithmetic. */
    private static List<Integer> largestClass(Problem problem) {
        boolean[] ruled = problem.ruledObjects();
        Map<Long, List<Integer>> rough = new LinkedHashMap<>();
        for (int object = 0; object < problem.objects; object++) {
            if (problem.sign[object] != 0 && !ruled[object] && !problem.instance.isIndivisible(object)) {
                double size = Math.abs(
                        problem.value[object * problem.agents + Long.numberOfTrailingZeros(problem.bidders[object])]);
                long hash = 0;
                for (int agent = 0; agent < problem.agents; agent++) {
                    hash = 1_000_003 * hash + Float.floatToIntBits((float) (problem.valueTo[agent][object] / size));
                }
                rough.computeIfAbsent(hash, unused -> new ArrayList<>()).add(object);
            }
        }
        List<Integer> largest = new ArrayList<>();
        for (List<Integer> members : rough.values()) {
            largest = members.size() > largest.size() ? members : largest;
        }
        if (isWorthIt(largest.size(), problem)) {
            int model = largest.get(0);
            largest.removeIf(object -> !proportional(problem, model, object));
        }
        return largest;
    }

    private static boolean proportional(Problem problem, int model, int object) {
        Instance instance = problem.instance;
        int judge = Long.numberOfTrailingZeros(problem.bidders[model]);
        Rational factor = instance.value(judge, object).divide(instance.value(judge, model));
        for (int agent = 0; agent < problem.agents; agent++) {
            if (!instance.value(agent, model).multiply(factor).equals(instance.value(agent, object))) {
                return false;
            }
        }
        return factor.signum() > 0;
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
