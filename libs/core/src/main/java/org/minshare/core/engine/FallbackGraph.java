package org.minshare.core.engine;

import java.util.Arrays;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.market.Market;
import org.minshare.core.pareto.Improver;
import org.minshare.core.problem.Problem;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * A graph with at most n − 1 sharings, found without searching. With no bads it is the market's, which meets every
 * fairness rule. Otherwise it improves on the split by entitlement, which is proportional and may not be envy-free.
 */
final class FallbackGraph {
    private FallbackGraph() {}

    static ConsumptionGraph graph(Problem problem, Stop stop) {
        Instance instance = problem.instance;
        if (problem.equilibrium != null) {
            return problem.equilibrium.graph();
        }
        if (Arrays.stream(problem.sign).allMatch(sign -> sign >= 0)) {
            return Market.equilibrium(instance, stop).graph();
        }
        Rational all = Rational.ZERO;
        for (int agent = 0; agent < problem.agents; agent++) {
            all = all.add(instance.entitlement(agent));
        }
        Rational[][] shares = new Rational[problem.agents][problem.objects];
        for (int agent = 0; agent < problem.agents; agent++) {
            Arrays.fill(shares[agent], instance.entitlement(agent).divide(all));
        }
        return ConsumptionGraph.of(
                Improver.improve(instance, Allocation.of(shares), stop).allocation());
    }
}
