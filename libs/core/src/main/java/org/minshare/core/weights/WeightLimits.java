package org.minshare.core.weights;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * The limits that a consumption graph puts on the weights: weight[to] ≤ limit(from, to) × weight[from].
 *
 * <p>Each limit stands for a transfer at which {@code from} loses and {@code to} gains: {@code from} gives up part of
 * a good, or takes over part of a bad. The limit is the loss per unit of gain, at the object where that is least.
 * Where waste W is allowed, every limit is looser by the factor 1 / (1 − W).
 *
 * <p>Building the table takes O(nm), or O(n × edges) with waste.
 */
public final class WeightLimits {
    private static final int NONE = -1;

    private final Valuation values;
    private final int agents;
    private final Rational slack;
    private final double logSlack;
    private final int[] objects;
    private final @Nullable Rational[] exact;

    /** Takes a set of holders per object, which must be some of its takers. */
    public WeightLimits(Valuation values, long[] holders) {
        this(values, holders, Rational.ZERO);
    }

    public WeightLimits(Valuation values, long[] holders, Rational waste) {
        this.values = values;
        slack = Rational.ONE.divide(Rational.ONE.subtract(waste));
        logSlack = Magnitudes.log(slack);
        agents = values.agentCount();
        objects = new int[agents * agents];
        exact = new Rational[objects.length];
        Arrays.fill(objects, NONE);
        for (int object = 0; object < holders.length; object++) {
            if (values.sign(object) == 0) {
                continue;
            }
            // With no waste, it is enough that one holder outbids everyone and the other holders match that bid.
            long first = Agents.only(Agents.first(holders[object]));
            for (long rest = holders[object]; rest != 0; rest &= rest - 1) {
                int holder = Agents.first(rest);
                long rivals = waste.isZero() && !Agents.has(first, holder) ? first : values.takers(object);
                for (long left = rivals & ~Agents.only(holder); left != 0; left &= left - 1) {
                    outbid(holder, Agents.first(left), object);
                }
            }
        }
    }

    public boolean exists(int from, int to) {
        return object(from, to) != NONE;
    }

    /** Returns the object that sets the limit. */
    public int object(int from, int to) {
        return objects[from * agents + to];
    }

    public double log(int from, int to) {
        return values.log(from, object(from, to)) - values.log(to, object(from, to)) + logSlack;
    }

    public Rational limit(int from, int to) {
        Rational limit = exact[from * agents + to];
        if (limit == null) {
            limit = values.value(from, object(from, to))
                    .divide(values.value(to, object(from, to)))
                    .multiply(slack);
            exact[from * agents + to] = limit;
        }
        return limit;
    }

    private void outbid(int holder, int rival, int object) {
        int from = values.sign(object) > 0 ? holder : rival;
        int to = values.sign(object) > 0 ? rival : holder;
        if (!exists(from, to) || values.compareRatios(from, to, object, object(from, to)) < 0) {
            objects[from * agents + to] = object;
        }
    }
}
