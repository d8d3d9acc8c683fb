package org.minshare.core.pareto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Rational;

/** The tightest limit on each ratio of two weights that a growing graph implies, exactly, with undo. */
final class LimitClosure {
    private static final Limit ONE = new Limit(0, () -> Rational.ONE);

    private record Change(int cell, @Nullable Limit before) {}

    private final Valuation values;
    private final int agents;

    /** The most that weight[to] / weight[from] can be, at from × agents + to; null where nothing limits it. */
    private final @Nullable Limit[] limits;

    private final Deque<Change> changes = new ArrayDeque<>();

    LimitClosure(Valuation values) {
        this.values = values;
        agents = values.agentCount();
        limits = new Limit[agents * agents];
        for (int agent = 0; agent < agents; agent++) {
            limits[agent * agents + agent] = ONE;
        }
    }

    /** Says whether the agent can be among the object's highest bidders. */
    boolean allows(int agent, int object) {
        if (!Agents.has(values.takers(object), agent)) {
            return false;
        }
        for (long rest = rivals(agent, object); rest != 0; rest &= rest - 1) {
            int rival = Agents.first(rest);
            Limit back = limits[cell(rival, agent, object)];
            if (back != null && outbidding(agent, rival, object).times(back).isBelow(ONE)) {
                return false;
            }
        }
        return true;
    }

    /** Adds an edge that is allowed, in O(n²). */
    void add(int agent, int object) {
        for (long rest = rivals(agent, object); rest != 0; rest &= rest - 1) {
            int rival = Agents.first(rest);
            extend(agent, outbidding(agent, rival, object), rival, object);
        }
        for (int from = 0; from < agents; from++) {
            Limit toAgent = limits[cell(from, agent, object)];
            if (from != agent && toAgent != null) {
                extend(from, toAgent, agent, object);
            }
        }
    }

    int mark() {
        return changes.size();
    }

    void undoTo(int mark) {
        while (changes.size() > mark) {
            Change change = changes.removeLast();
            limits[change.cell()] = change.before();
        }
    }

    /** Tightens the limits from one agent by the paths that go first to another. */
    private void extend(int from, Limit first, int via, int object) {
        for (int to = 0; to < agents; to++) {
            Limit onward = limits[cell(via, to, object)];
            int cell = cell(from, to, object);
            Limit current = limits[cell];
            if (onward == null
                    || to == from
                    || (current != null && first.log + onward.log > current.log + Magnitudes.MARGIN)) {
                continue;
            }
            Limit path = first.times(onward);
            if (current == null || path.isBelow(current)) {
                changes.addLast(new Change(cell, current));
                limits[cell] = path;
            }
        }
    }

    private long rivals(int agent, int object) {
        return values.sign(object) == 0 ? 0 : values.takers(object) & ~Agents.only(agent);
    }

    /** A bad limits the weights as a good does, with every arrow reversed. */
    private int cell(int from, int to, int object) {
        return values.sign(object) < 0 ? to * agents + from : from * agents + to;
    }

    private Limit outbidding(int agent, int rival, int object) {
        int over = values.sign(object) > 0 ? agent : rival;
        int under = values.sign(object) > 0 ? rival : agent;
        return new Limit(
                values.log(over, object) - values.log(under, object),
                () -> values.value(over, object).divide(values.value(under, object)));
    }

    /** A positive fraction that is worked out only if a comparison is too close for its logarithm. */
    private static final class Limit {
        private final double log;
        private final Supplier<Rational> formula;
        private @Nullable Rational exact;

        Limit(double log, Supplier<Rational> formula) {
            this.log = log;
            this.formula = formula;
        }

        Limit times(Limit other) {
            return new Limit(log + other.log, () -> exact().multiply(other.exact()));
        }

        boolean isBelow(Limit other) {
            return Math.abs(log - other.log) > Magnitudes.MARGIN
                    ? log < other.log
                    : exact().compareTo(other.exact()) < 0;
        }

        private Rational exact() {
            if (exact == null) {
                exact = formula.get();
            }
            return exact;
        }
    }
}
