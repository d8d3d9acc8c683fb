package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.minshare.core.ConsumptionGraph;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** The definitions, written as plainly as possible and with no thought for speed. */
public final class Definitions {
    private Definitions() {}

    /** Tries every gift and every cycle of transfers, where each transfer loses the waste that is allowed. */
    static boolean isFpo(Instance instance, long[] holders) {
        for (int object = 0; object < holders.length; object++) {
            for (int holder = 0; holder < instance.agentCount(); holder++) {
                for (int other = 0; other < instance.agentCount(); other++) {
                    boolean betterOff = instance.isEligible(other, object)
                            && instance.value(holder, object).signum()
                                    < instance.value(other, object).signum();
                    if (holds(holders, holder, object) && (betterOff || !instance.isEligible(holder, object))) {
                        return false;
                    }
                }
            }
        }
        return IntStream.range(0, instance.agentCount())
                .noneMatch(start -> returnsMore(instance, holders, start, start, 0, Rational.ONE));
    }

    private static boolean returnsMore(Instance instance, long[] holders, int start, int at, long seen, Rational gain) {
        if (at == start && seen != 0) {
            return gain.compareTo(Rational.ONE) > 0;
        }
        for (int next = start; next < instance.agentCount(); next++) {
            for (int object = 0; object < holders.length && next != at && (seen >> next & 1) == 0; object++) {
                Rational mine = instance.value(at, object);
                Rational theirs = instance.value(next, object);
                boolean givesGood = holds(holders, at, object) && mine.signum() > 0 && theirs.signum() > 0;
                boolean takesBad = holds(holders, next, object) && mine.signum() < 0 && theirs.signum() < 0;
                if ((givesGood || takesBad)
                        && instance.isEligible(givesGood ? next : at, object)
                        && returnsMore(
                                instance,
                                holders,
                                start,
                                next,
                                seen | 1L << next,
                                gain.multiply(theirs).divide(mine).multiply(kept(instance)))) {
                    return true;
                }
            }
        }
        return false;
    }

    static List<ConsumptionGraph> allGraphs(Instance instance) {
        int groups = (1 << instance.agentCount()) - 1;
        List<ConsumptionGraph> graphs = new ArrayList<>();
        for (int code = 0; code < Math.pow(groups, instance.objectCount()); code++) {
            long[] holders = new long[instance.objectCount()];
            for (int object = 0, rest = code; object < holders.length; object++, rest /= groups) {
                holders[object] = 1L + rest % groups;
            }
            graphs.add(new ConsumptionGraph(holders));
        }
        return graphs;
    }

    static void assertProve(Instance instance, long[] holders, List<Rational> weights) {
        assertThat(weights).hasSize(instance.agentCount()).allMatch(weight -> weight.signum() > 0);
        for (int object = 0; object < holders.length; object++) {
            List<Rational> bids = new ArrayList<>();
            for (int agent = 0; agent < weights.size(); agent++) {
                bids.add(weights.get(agent).multiply(instance.value(agent, object)));
            }
            Rational top = null;
            for (int agent = 0; agent < weights.size(); agent++) {
                if (instance.isEligible(agent, object)) {
                    top = top == null ? bids.get(agent) : top.max(bids.get(agent));
                }
            }
            Rational enough = top.signum() > 0 ? top.multiply(kept(instance)) : top.divide(kept(instance));
            for (int agent = 0; agent < weights.size(); agent++) {
                if (holds(holders, agent, object)) {
                    assertThat(instance.isEligible(agent, object)).isTrue();
                    assertThat(bids.get(agent)).isBetween(enough, top);
                }
            }
        }
    }

    /** Joins the holders of one object after another, and looks for two who were joined already. */
    public static boolean hasCycle(long[] holders) {
        List<Long> components = new ArrayList<>();
        for (long group : holders) {
            long joined = group;
            for (long component : components) {
                if (Long.bitCount(component & group) > 1) {
                    return true;
                }
                joined |= (component & group) != 0 ? component : 0;
            }
            components.removeIf(component -> (component & group) != 0);
            components.add(joined);
        }
        return false;
    }

    private static Rational kept(Instance instance) {
        return Rational.ONE.subtract(instance.maxWaste());
    }

    private static boolean holds(long[] holders, int agent, int object) {
        return (holders[object] >> agent & 1) != 0;
    }
}
