package org.minshare.core.weights;

import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * An instance's values, with each object's sign and the logarithms that spare most exact comparisons. Only the agents
 * who are eligible for an object decide its sign and bid for it.
 */
public final class Valuation {
    private final Instance instance;
    private final int agents;
    private final int[] signs;
    private final long[] takers;
    private final double[] logs;

    public Valuation(Instance instance) {
        this.instance = instance;
        agents = instance.agentCount();
        signs = new int[instance.objectCount()];
        takers = new long[signs.length];
        logs = new double[agents * signs.length];
        for (int object = 0; object < signs.length; object++) {
            signs[object] = sign(instance, object);
            for (int agent = 0; agent < agents; agent++) {
                Rational value = instance.value(agent, object);
                if (value.signum() == signs[object] && instance.isEligible(agent, object)) {
                    takers[object] |= Agents.only(agent);
                    logs[object * agents + agent] = value.isZero() ? 0 : Magnitudes.log(value);
                }
            }
        }
    }

    /** Returns 1 for a good, −1 for a bad and 0 for a neutral object. */
    public static int sign(Instance instance, int object) {
        int sign = -1;
        for (int agent = 0; agent < instance.agentCount() && sign < 1; agent++) {
            if (instance.isEligible(agent, object)) {
                sign = Math.max(sign, instance.value(agent, object).signum());
            }
        }
        return sign;
    }

    public int sign(int object) {
        return signs[object];
    }

    public int agentCount() {
        return agents;
    }

    public int objectCount() {
        return signs.length;
    }

    /** Returns the eligible agents whose value has the object's own sign. Nobody else holds it in an fPO allocation. */
    public long takers(int object) {
        return takers[object];
    }

    public boolean isDivisible(int object) {
        return instance.isDivisible(object);
    }

    public Rational value(int agent, int object) {
        return instance.value(agent, object);
    }

    /** Returns the logarithm of a taker's absolute value. */
    public double log(int agent, int object) {
        return logs[object * agents + agent];
    }

    /** Orders two objects exactly by the ratio of the first agent's value to the second's. Both must be takers. */
    public int compareRatios(int first, int second, int object, int other) {
        double gap = log(first, object) - log(second, object) - log(first, other) + log(second, other);
        if (Math.abs(gap) > Magnitudes.MARGIN) {
            return gap < 0 ? -1 : 1;
        }
        return signs[object]
                * signs[other]
                * Magnitudes.compareProducts(
                        value(first, object), value(second, other), value(first, other), value(second, object));
    }
}
