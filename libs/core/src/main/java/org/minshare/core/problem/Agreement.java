package org.minshare.core.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.model.Rational;

/**
 * The objects as whole <i>amounts</i> of one unit, for an instance in which agents put the same value on many objects, as
 * heirs do who accept one appraisal. It tells the search where sums of objects matter more than the objects.
 *
 * <p>Agents who agree up to a factor, as with points and money, are converted to one unit. Within a camp of agents who
 * agree, an object's amount is the highest of their values, since a top bidder is who holds it. Where waste is allowed it
 * is each agent's own value. No proof rests on these choices: the search is sound for any amounts that twins have in common.
 */
public final class Agreement {
    /** Keeps a sum over 100,000 objects inside a long. */
    private static final Rational MOST_UNITS = Rational.of(1L << 44);

    /** Keeps every sum exact in a double. */
    private static final long MOST_IN_ALL = 1L << 50;

    private static final int FEWEST_OBJECTS = 4;
    private static final int MOST_OFF_GRAIN = 6;
    private static final long LARGEST_GRAIN = 100_000_000;
    private static final int MOST_OUTWEIGHING = 4;

    /** Values that are all among so few are ratings. */
    private static final int MOST_RATINGS = 16;

    /** The objects that have an amount, the largest first. Free and neutral ones have none. */
    public final int[] bySize;

    /** False if the agents only rate on one coarse scale. Then just the steps of that scale are of use. */
    public final boolean isClose;

    private final int agents;

    /** By edge, in the common unit; 0 for an agent who is no bidder. */
    private final long[] values;

    /** By agent, those who agree with them; everyone where the agents only rate. */
    private final long[] campOf;

    private final long[] amounts;
    private final long[] sizes;
    private final long all;
    private final long smallestOutweighing;
    private final double[] dissent;
    private final boolean[] offGrain;

    private Agreement(Problem problem, long[] values, int[] camps, boolean isClose) {
        this.values = values;
        this.isClose = isClose;
        agents = problem.agents;
        campOf = new long[agents];
        for (int agent = 0; agent < agents; agent++) {
            for (int other = 0; other < agents; other++) {
                campOf[agent] |= !isClose || camps[agent] == camps[other] ? Agents.only(other) : 0;
            }
        }
        amounts = problem.logWaste == 0 && isClose ? highestInCamp(problem, camps) : values;
        sizes = new long[problem.objects];
        for (int edge = 0; edge < amounts.length; edge++) {
            sizes[edge / agents] = Math.max(sizes[edge / agents], Math.abs(amounts[edge]));
        }
        all = Arrays.stream(sizes).sum();
        bySize = IntStream.range(0, sizes.length)
                .filter(object -> sizes[object] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(object -> -sizes[object])
                        .thenComparingInt(object -> problem.sign[object]))
                .mapToInt(Integer::intValue)
                .toArray();
        smallestOutweighing = smallestOutweighing();
        offGrain = offGrain(sizes);
        dissent = new double[problem.objects];
        for (int object : bySize) {
            LongSummaryStatistics range = Arrays.stream(values, object * agents, (object + 1) * agents)
                    .summaryStatistics();
            dissent[object] = (double) (range.getMax() - range.getMin()) / (double) sizes[object];
        }
    }

    /** Returns null unless half of the agents agree with someone, or all rate on one coarse scale, in numbers that fit. */
    static @Nullable Agreement of(Problem problem) {
        // With no rule on waste, someone may hold an object that they value at 0, or with the other sign.
        if (problem.objects < FEWEST_OBJECTS
                || !(problem.judgesWaste() || Arrays.equals(problem.bidders, problem.possibleHolders))) {
            return null;
        }
        ExchangeRates exchange = new ExchangeRates(problem);
        boolean isClose = exchange.find();
        long[] values = isClose || areRatings(problem) ? inOneUnit(problem, exchange.rates) : null;
        Agreement agreement = values == null ? null : new Agreement(problem, values, exchange.camps, isClose);
        return agreement != null && agreement.all > 0 && agreement.all < MOST_IN_ALL ? agreement : null;
    }

    private static boolean areRatings(Problem problem) {
        Set<Rational> seen = new HashSet<>();
        for (int edge = 0; edge < problem.agents * problem.objects && seen.size() <= MOST_RATINGS; edge++) {
            seen.add(problem.instance.value(edge % problem.agents, edge / problem.agents));
        }
        return seen.size() <= Math.min(MOST_RATINGS, problem.objects);
    }

    private static long @Nullable [] inOneUnit(Problem problem, Rational[] rates) {
        Rational[] values = new Rational[problem.agents * problem.objects];
        BigInteger parts = BigInteger.ONE;
        for (int edge = 0; edge < values.length; edge++) {
            int agent = firstTwin(problem, edge % problem.agents);
            int object = edge / problem.agents;
            values[edge] = problem.free[object] || !Agents.has(problem.bidders[object], agent)
                    ? Rational.ZERO
                    : problem.instance.value(agent, object).multiply(rates[agent]);
            if (!values[edge].isInteger()) {
                BigInteger denominator = values[edge].denominator();
                parts = parts.multiply(denominator.divide(denominator.gcd(parts)));
                if (parts.bitLength() > Long.SIZE) {
                    return null;
                }
            }
        }
        Rational perValue = Rational.of(parts, BigInteger.ONE);
        long[] whole = new long[values.length];
        for (int edge = 0; edge < whole.length; edge++) {
            Rational value = values[edge].multiply(perValue);
            if (value.abs().compareTo(MOST_UNITS) > 0) {
                return null;
            }
            whole[edge] = value.numerator().longValueExact();
        }
        return whole;
    }

    /** Twins count as the first of them, so that exchanging them changes no group's amount. */
    private static int firstTwin(Problem problem, int agent) {
        return Agents.first(problem.twins.ofAgent(agent) | Agents.only(agent));
    }

    private long[] highestInCamp(Problem problem, int[] camps) {
        long[] highest = new long[values.length];
        long[] byCamp = new long[agents];
        for (int object = 0; object < problem.objects; object++) {
            Arrays.fill(byCamp, Long.MIN_VALUE);
            for (long rest = problem.bidders[object]; rest != 0; rest &= rest - 1) {
                int camp = camps[firstTwin(problem, Agents.first(rest))];
                byCamp[camp] = Math.max(byCamp[camp], values[object * agents + Agents.first(rest)]);
            }
            for (long rest = problem.bidders[object]; rest != 0; rest &= rest - 1) {
                highest[object * agents + Agents.first(rest)] = byCamp[camps[firstTwin(problem, Agents.first(rest))]];
            }
        }
        return highest;
    }

    /** Finds the last of the first few objects that is more than half of all the smaller ones together. */
    private long smallestOutweighing() {
        long smaller = all;
        long smallest = Long.MAX_VALUE;
        for (int rank = 0; rank < Math.min(MOST_OUTWEIGHING, bySize.length / 2); rank++) {
            smaller -= sizes[bySize[rank]];
            smallest = sizes[bySize[rank]] > smaller / 2 ? sizes[bySize[rank]] : smallest;
        }
        return smallest;
    }

    /** Finds the few objects whose values are not as round as all the others', such as a balance among appraisals. */
    private static boolean[] offGrain(long[] sizes) {
        boolean[] few = new boolean[sizes.length];
        for (long grain = 10; grain <= LARGEST_GRAIN; grain *= 10) {
            boolean[] off = new boolean[sizes.length];
            int count = 0;
            for (int object = 0; object < sizes.length; object++) {
                off[object] = sizes[object] % grain != 0;
                count += off[object] ? 1 : 0;
            }
            if (count > Math.min(MOST_OFF_GRAIN, sizes.length / 4)) {
                break;
            }
            few = off;
        }
        return few;
    }

    public long amount(int agent, int object) {
        return amounts[object * agents + agent];
    }

    /** Returns the largest absolute amount that the object is to anyone. */
    public long size(int object) {
        return sizes[object];
    }

    /** Returns the object's size as a multiple of an even share of all sizes. */
    public double inEvenShares(int object) {
        return (double) sizes[object] * agents / (double) all;
    }

    /** Returns whether it is one of a few objects that dwarf the others, as a house or a mortgage does. */
    public boolean outweighsTheRest(int object) {
        return sizes[object] >= smallestOutweighing;
    }

    /** Returns whether it is one of a few objects without which every sum would be a round number. */
    public boolean isOffGrain(int object) {
        return offGrain[object];
    }

    /** Returns how far the agents' values of it lie apart, as a part of its size. One who can't bid counts with 0. */
    public double dissent(int object) {
        return dissent[object];
    }

    /** Returns whether the object is the same amount to all of these bidders. */
    public boolean isOneAmount(int object, long bidders) {
        return areEqual(amounts, object, bidders);
    }

    public long campOf(int agent) {
        return campOf[agent];
    }

    public boolean spansCamps(long agents) {
        return (agents & ~campOf[Agents.first(agents)]) != 0;
    }

    /**
     * Returns whether these bidders value the object differently, or alike only by chance, being of different camps, or
     * below its amount, which is then the value of someone who may envy them.
     */
    public boolean isDisputed(int object, long bidders) {
        int edge = object * agents + Agents.first(bidders);
        return spansCamps(bidders) || !areEqual(values, object, bidders) || values[edge] != amounts[edge];
    }

    private boolean areEqual(long[] byEdge, int object, long bidders) {
        long first = byEdge[object * agents + Agents.first(bidders)];
        for (long rest = bidders; rest != 0; rest &= rest - 1) {
            if (byEdge[object * agents + Agents.first(rest)] != first) {
                return false;
            }
        }
        return true;
    }
}
