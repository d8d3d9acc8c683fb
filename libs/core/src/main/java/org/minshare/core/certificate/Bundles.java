package org.minshare.core.certificate;

import static org.minshare.core.certificate.Certificate.fault;
import static org.minshare.core.weights.Magnitudes.estimate;

import java.util.Arrays;
import java.util.List;
import org.minshare.core.weights.Magnitudes;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Each agent's bundle in an allocation whose shares are valid, with the checks that read every value. A double decides
 * a comparison only when it passes by far more than rounding could account for; all others are exact.
 */
final class Bundles {
    /** A sum of 100,000 doubles errs by less than 1e-10 of the sum of their sizes. */
    private static final double SAFETY = 1e-9;

    private final Instance instance;
    private final Allocation allocation;
    private final long[] holders;
    private final int[][] objectsOf;
    private final double[][] values;

    Bundles(Instance instance, Allocation allocation) {
        this.instance = instance;
        this.allocation = allocation;
        int agents = instance.agentCount();
        int objects = instance.objectCount();
        if (allocation.agentCount() != agents || allocation.objectCount() != objects) {
            throw fault("the allocation has the wrong shape");
        }
        holders = new long[objects];
        objectsOf = new int[agents][];
        values = new double[agents][objects];
        int[] bundle = new int[objects];
        Rational[] totals = new Rational[objects];
        Arrays.fill(totals, Rational.ZERO);
        for (int agent = 0; agent < agents; agent++) {
            int size = 0;
            for (int object = 0; object < objects; object++) {
                values[agent][object] = estimate(instance.value(agent, object));
                Rational share = allocation.share(agent, object);
                if (share.signum() < 0) {
                    throw fault("agent " + agent + " has a negative share of object " + object);
                }
                if (share.signum() > 0) {
                    holders[object] |= 1L << agent;
                    totals[object] = totals[object].add(share);
                    bundle[size++] = object;
                }
            }
            objectsOf[agent] = Arrays.copyOf(bundle, size);
        }
        for (int object = 0; object < objects; object++) {
            if (!totals[object].equals(Rational.ONE)) {
                throw fault("the shares of object " + object + " do not sum to 1");
            }
        }
    }

    long[] holders() {
        return holders;
    }

    /** Sums whole objects apart from parts, whose long denominators would slow every later addition. */
    Rational worth(int judge, int holder) {
        Rational wholes = Rational.ZERO;
        Rational parts = Rational.ZERO;
        for (int object : objectsOf[holder]) {
            if (holders[object] == 1L << holder) {
                wholes = wholes.add(instance.value(judge, object));
            } else {
                parts = parts.add(instance.value(judge, object).multiply(allocation.share(holder, object)));
            }
        }
        return wholes.add(parts);
    }

    void checkNoEnvy(int agent, Rational utility) {
        Rational entitlement = instance.entitlement(agent);
        double own = estimate(utility) / estimate(entitlement);
        for (int other = 0; other < objectsOf.length; other++) {
            Rational theirs = instance.entitlement(other);
            if (other != agent
                    && !(own - SAFETY * Math.abs(own) > worthAtMost(agent, other) / estimate(theirs))
                    && Magnitudes.compareProducts(utility, theirs, worth(agent, other), entitlement) < 0) {
                throw fault("agent " + agent + " envies agent " + other);
            }
        }
    }

    /** Checks that the weights are positive, and that the given holders have each object's highest weight × value. */
    void checkHighestBidders(long[] graph, List<Rational> weights) {
        if (weights.size() != objectsOf.length) {
            throw fault("there is not one weight per agent");
        }
        double[] estimates = new double[objectsOf.length];
        for (int agent = 0; agent < objectsOf.length; agent++) {
            if (weights.get(agent).signum() <= 0) {
                throw fault("the weight of agent " + agent + " is not positive");
            }
            estimates[agent] = estimate(weights.get(agent));
        }
        for (int object = 0; object < graph.length; object++) {
            int holder = Long.numberOfTrailingZeros(graph[object]);
            double top = estimates[holder] * values[holder][object];
            for (int agent = 0; agent < objectsOf.length; agent++) {
                boolean holds = (graph[object] >>> agent & 1) != 0;
                if (agent == holder
                        || (!holds && estimates[agent] * values[agent][object] < top - SAFETY * Math.abs(top))) {
                    continue;
                }
                int order = Magnitudes.compareProducts(
                        weights.get(agent),
                        instance.value(agent, object),
                        weights.get(holder),
                        instance.value(holder, object));
                if (order > 0 || (holds && order < 0)) {
                    throw fault("object " + object + " does not go to the highest weight × value");
                }
            }
        }
    }

    private double worthAtMost(int judge, int holder) {
        double worth = 0;
        for (int object : objectsOf[holder]) {
            double share = holders[object] == 1L << holder ? 1 : estimate(allocation.share(holder, object));
            double part = share * values[judge][object];
            worth += part + SAFETY * Math.abs(part);
        }
        return worth;
    }
}
