package org.minshare.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Seeded kinds of valuation. The same seed gives the same values on every platform. */
public enum Family {
    /** Unrelated tastes. */
    UNIFORM,
    /** A few costly objects and many cheap ones, each valued within about 25% of its price. */
    ESTATE,
    /** Each agent spreads 1,000 points in round steps and leaves some objects at 0. */
    POINTS,
    /** Bads only. */
    CHORES,
    /** Assets, debts, and small objects whose sign is disputed. */
    MIXED,
    /** Ratings from 0 to 5, with ties everywhere. */
    STARS,
    /** Everyone accepts one appraisal, but for up to two favourites. */
    APPRAISED,
    /** The same as chores: everyone agrees on their effort, but for up to two that they dread. */
    AGREED_CHORES,
    /** Identical agents, with prices in steps of 50. */
    ROUND,
    /** Identical agents, whose objects can be split into equal bundles. */
    EVEN,
    /** As even, with one unit too many for any equal split. */
    ODD;

    static final List<Family> DIFFERING_AGENTS = List.of(UNIFORM, ESTATE, POINTS, CHORES, MIXED, STARS, APPRAISED);

    /** Returns a row of values per agent. */
    public long[][] values(int agents, int objects, int seed) {
        Random random = random(name() + agents + "x" + objects + "/" + seed);
        double[] prices =
                IntStream.range(0, objects).mapToDouble(object -> price(random)).toArray();
        if (this == EVEN || this == ODD) {
            plantEqualBundles(prices, agents, random);
            prices[0] += this == ODD ? 1 : 0;
        }
        return IntStream.range(0, agents).mapToObj(agent -> row(prices, random)).toArray(long[][]::new);
    }

    /** Nearby seeds give {@link Random} nearly the same first draws, so the name's hash is spread first. */
    static Random random(String name) {
        return new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
    }

    private double price(Random random) {
        return switch (this) {
            case UNIFORM -> 0;
            case ESTATE -> 1000 * spread(random, 1.2);
            case POINTS -> spread(random, 0.9);
            case CHORES -> 100 * spread(random, 0.8);
            case MIXED -> (random.nextInt(3) == 0 ? -200 : 200) * spread(random, 1);
            case STARS -> 1 + 3 * random.nextDouble();
            case APPRAISED, AGREED_CHORES, ROUND -> 50.0 * atLeastOne(20 * spread(random, 1));
            case EVEN, ODD -> (double) atLeastOne(2000 * spread(random, 1));
        };
    }

    private long[] row(double[] prices, Random random) {
        return switch (this) {
            case UNIFORM -> each(prices, object -> 1L + random.nextInt(1000));
            case ESTATE -> each(prices, object -> atLeastOne(prices[object] * spread(random, 0.25)));
            case POINTS -> points(prices, random);
            case CHORES -> each(prices, object -> -atLeastOne(prices[object] * spread(random, 0.5)));
            case MIXED ->
                each(prices, object -> Math.round(prices[object] * spread(random, 0.4) + 40 * random.nextGaussian()));
            case STARS ->
                each(prices, object -> Math.min(5, Math.max(0, Math.round(prices[object] + random.nextGaussian()))));
            case APPRAISED -> withFavourites(each(prices, object -> Math.round(prices[object])), random);
            case AGREED_CHORES ->
                Arrays.stream(APPRAISED.row(prices, random))
                        .map(value -> -value)
                        .toArray();
            case ROUND, EVEN, ODD -> each(prices, object -> Math.round(prices[object]));
        };
    }

    private static long[] points(double[] appeal, Random random) {
        int step = List.of(1, 5, 10, 10, 25, 50).get(random.nextInt(6));
        double ignored = List.of(0.0, 0.1, 0.3, 0.5).get(random.nextInt(4));
        int certain = random.nextInt(appeal.length);
        double[] running = new double[appeal.length + 1];
        for (int object = 0; object < appeal.length; object++) {
            boolean wanted = object == certain || random.nextDouble() >= ignored;
            running[object + 1] = running[object] + (wanted ? appeal[object] * spread(random, 0.6) : 0);
        }
        // Rounding the running total, and not each entry, keeps the sum at 1,000.
        double steps = 1000.0 / step / running[appeal.length];
        return each(
                appeal,
                object -> step * (Math.round(running[object + 1] * steps) - Math.round(running[object] * steps)));
    }

    private static long[] withFavourites(long[] row, Random random) {
        for (int favourites = random.nextInt(3); favourites > 0; favourites--) {
            row[random.nextInt(row.length)] += 50L * (1 + random.nextInt(4));
        }
        return row;
    }

    /** Deals the objects out in turn, tops up one in each bundle to match the richest, and shuffles them. */
    private static void plantEqualBundles(double[] prices, int agents, Random random) {
        double[] bundles = new double[agents];
        for (int object = 0; object < prices.length; object++) {
            bundles[object % agents] += prices[object];
        }
        double richest = Arrays.stream(bundles).max().orElseThrow();
        for (int agent = 0; agent < agents; agent++) {
            prices[agent] += richest - bundles[agent];
        }
        for (int object = prices.length - 1; object > 0; object--) {
            int other = random.nextInt(object + 1);
            double price = prices[object];
            prices[object] = prices[other];
            prices[other] = price;
        }
    }

    private static long[] each(double[] prices, IntToLongFunction value) {
        return IntStream.range(0, prices.length).mapToLong(value).toArray();
    }

    /** Returns a log-normal factor with a median of 1. */
    static double spread(Random random, double sigma) {
        return StrictMath.exp(sigma * random.nextGaussian());
    }

    static long atLeastOne(double value) {
        return Math.max(1, Math.round(value));
    }
}
