package org.minshare.core.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.market.Equilibrium;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * An instance as the search reads it. Nothing here changes once it is built.
 *
 * <p>Each agent's values are divided by their absolute sum, so every row of requirements is of size 1 and one
 * {@link #SAFETY} margin serves them all. An edge is numbered {@code object × agents + agent}.
 */
public final class Problem {
    /**
     * Doubles prune only beyond this. Summing 100,000 terms of total size 2 errs by at most 2.3e-11, and the logarithms
     * along a path of 64 agents by at most 2e-11.
     */
    public static final double SAFETY = 2e-10;

    /** Scaled rows lie within ±2, so a bound beyond this is as good as infinite. */
    private static final double OUT_OF_REACH = 8;

    public final Instance instance;
    public final int agents;
    public final int objects;
    public final boolean envyFree;
    public final Costs costs;
    public final List<ShareRule> rules;
    public final @Nullable Equilibrium equilibrium;

    /** Scaled values by edge. */
    public final double[] value;

    /** The same, by agent and then object. */
    public final double[][] valueTo;

    /** Logarithms of the absolute scaled values by edge, for those in {@link #bidders}. */
    public final double[] log;

    /** Per object: 1 for a good, −1 for a bad, 0 if neutral. */
    public final int[] sign;

    /** Per object, the agents whose value has its sign. No other holds it in a Pareto-optimal allocation. */
    public final long[] bidders;

    /** The bidders, but where the equilibrium must be reached in full, only those who buy the object in it. */
    public final long[] eligible;

    /** Per object, whether anyone values it below 0. */
    public final boolean[] burdensSomeone;

    /** Entitlements as parts of 1. */
    public final double[] entitlement;

    /** Scaled fair shares. */
    public final double[] fairShare;

    /** The agents with a value other than 0: those who have a margin. */
    public final long interested;

    public final Twins twins;
    public final @Nullable Pool pool;

    private final @Nullable Rational[] floors;

    public Problem(Instance instance, Costs costs, @Nullable Equilibrium equilibrium) {
        this.instance = instance;
        this.equilibrium = equilibrium;
        agents = instance.agentCount();
        objects = instance.objectCount();
        envyFree = instance.fairness() == Fairness.ENVY_FREE;
        this.costs = costs;
        rules = ShareRule.of(instance);
        value = new double[agents * objects];
        valueTo = new double[agents][objects];
        log = new double[agents * objects];
        sign = new int[objects];
        bidders = new long[objects];
        burdensSomeone = new boolean[objects];
        entitlement = new double[agents];
        fairShare = new double[agents];
        floors = new Rational[agents];

        double allEntitlements = 0;
        long withValues = 0;
        for (int agent = 0; agent < agents; agent++) {
            entitlement[agent] = instance.entitlement(agent).doubleValue();
            allEntitlements += entitlement[agent];
            floors[agent] = exactFloor(agent);
            if (!instance.scale(agent).isZero()) {
                withValues |= 1L << agent;
                scaleValues(agent);
            }
        }
        interested = withValues;
        for (int agent = 0; agent < agents; agent++) {
            entitlement[agent] /= allEntitlements;
        }
        for (int object = 0; object < objects; object++) {
            classify(object);
        }
        eligible = equilibrium != null && instance.tolerance().isZero() ? buyers(equilibrium) : bidders;
        twins = new Twins(this);
        pool = Pool.of(this);
    }

    /** Returns the least utility that the requirements name for the agent, if any. */
    public @Nullable Rational floor(int agent) {
        return floors[agent];
    }

    /** Returns the least scaled utility that the requirements and the goal leave the agent. */
    public double scaledFloor(int agent, Goal goal) {
        Rational floor = floors[agent];
        Rational margin = goal.minMargin();
        if ((interested >>> agent & 1) == 0) {
            // If nobody values anything, the margin is 0.
            boolean marginIsLost = interested == 0 && margin != null && margin.signum() > 0;
            return marginIsLost || (floor != null && floor.signum() > 0) ? OUT_OF_REACH : -OUT_OF_REACH;
        }
        double scaled = floor == null
                ? -OUT_OF_REACH
                : clamped(floor.doubleValue() / instance.scale(agent).doubleValue());
        return margin == null ? scaled : Math.max(scaled, fairShare[agent] + margin.doubleValue());
    }

    /** Returns, per object, whether a constraint names it. */
    boolean[] ruledObjects() {
        boolean[] ruled = new boolean[objects];
        for (ShareRule rule : rules) {
            for (int edge : rule.edges()) {
                ruled[edge / agents] = true;
            }
        }
        return ruled;
    }

    static double clamped(double bound) {
        return Math.max(-OUT_OF_REACH, Math.min(OUT_OF_REACH, bound));
    }

    private @Nullable Rational exactFloor(int agent) {
        Rational byFairness = switch (instance.fairness()) {
            case ENVY_FREE, PROPORTIONAL -> instance.fairShare(agent);
            case MAX_NASH ->
                requireNonNull(equilibrium)
                        .utilities()
                        .get(agent)
                        .multiply(Rational.ONE.subtract(instance.tolerance()));
            case NONE -> null;
        };
        Rational minimum = instance.minUtility(agent);
        return byFairness == null ? minimum : minimum == null ? byFairness : byFairness.max(minimum);
    }

    private void scaleValues(int agent) {
        double scale = instance.scale(agent).doubleValue();
        fairShare[agent] = instance.fairShare(agent).doubleValue() / scale;
        for (int object = 0; object < objects; object++) {
            valueTo[agent][object] = instance.value(agent, object).doubleValue() / scale;
            value[object * agents + agent] = valueTo[agent][object];
        }
    }

    private long[] buyers(Equilibrium market) {
        long[] buyers = bidders.clone();
        for (int agent = 0; agent < agents; agent++) {
            Rational utilityPerCoin = market.utilities().get(agent).divide(instance.entitlement(agent));
            for (int object = 0; object < objects; object++) {
                if (sign[object] > 0
                        && !instance.value(agent, object)
                                .equals(utilityPerCoin.multiply(market.prices().get(object)))) {
                    buyers[object] &= ~(1L << agent);
                }
            }
        }
        return buyers;
    }

    private void classify(int object) {
        int highest = -1;
        for (int agent = 0; agent < agents; agent++) {
            highest = Math.max(highest, instance.value(agent, object).signum());
            burdensSomeone[object] |= instance.value(agent, object).signum() < 0;
        }
        sign[object] = highest;
        for (int agent = 0; agent < agents; agent++) {
            if (instance.value(agent, object).signum() == highest) {
                bidders[object] |= 1L << agent;
                int edge = object * agents + agent;
                log[edge] = highest == 0 ? 0 : StrictMath.log(Math.abs(value[edge]));
            }
        }
    }
}
