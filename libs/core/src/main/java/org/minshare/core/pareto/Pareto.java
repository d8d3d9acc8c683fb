package org.minshare.core.pareto;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.core.weights.WeightLimits;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Decides fractional Pareto optimality (fPO) in O(nm + n³). An allocation is fPO exactly when there are positive
 * weights such that each object goes only to agents with the highest weight × value (Sandomirskiy and Segal-Halevi,
 * "Efficient Fair Division with Minimal Sharing").
 */
public final class Pareto {
    private Pareto() {}

    /** Returns weights that prove the graph fPO, all 1 if those do, or nothing if it is not fPO. */
    public static Optional<List<Rational>> weights(Instance instance, ConsumptionGraph graph) {
        long[] holders = graph.holders();
        if (goesToHighestValues(instance, holders)) {
            return Optional.of(Collections.nCopies(instance.agentCount(), Rational.ONE));
        }
        Valuation values = new Valuation(instance);
        for (int object = 0; object < holders.length; object++) {
            if (holders[object] == 0 || (holders[object] & ~values.takers(object)) != 0) {
                return Optional.empty();
            }
        }
        WeightSearch search = new WeightSearch(new WeightLimits(values, holders), instance.agentCount());
        return search.cycle().isEmpty() ? Optional.of(search.weights()) : Optional.empty();
    }

    private static boolean goesToHighestValues(Instance instance, long[] holders) {
        for (int object = 0; object < holders.length; object++) {
            if (holders[object] == 0) {
                return false;
            }
            Rational held = instance.value(Agents.first(holders[object]), object);
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                int order = instance.value(agent, object).compareTo(held);
                if (order > 0 || (order < 0 && Agents.has(holders[object], agent))) {
                    return false;
                }
            }
        }
        return true;
    }
}
