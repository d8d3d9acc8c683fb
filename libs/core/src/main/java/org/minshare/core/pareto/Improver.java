package org.minshare.core.pareto;

import java.util.List;
import java.util.Optional;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.market.Clearing;
import org.minshare.core.market.Cycles;
import org.minshare.core.market.Demand;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Turns any allocation into an fPO one that is as good for everyone and has at most n − 1 sharings.
 *
 * <p>Trading around one cycle after another would lengthen the fractions at every step. Instead it looks for weights at
 * which the highest bidders can all keep their utility; {@link Clearing} has the method and its cost.
 */
public final class Improver {
    private Improver() {}

    /** Refuses what {@link Shares#check} does. An allocation that needs no change comes back as it is. */
    public static Improved improve(Instance instance, Allocation allocation, Stop stop) {
        Shares.check(instance, allocation, stop);
        List<Rational> before = Shares.utilities(instance, allocation, stop);
        ConsumptionGraph graph = ConsumptionGraph.of(allocation);
        Optional<Improved> unchanged = Pareto.weights(instance, graph, Rational.ZERO)
                .map(weights -> new Improved(allocation, before, weights));
        if (unchanged.isPresent() && !Cycles.exist(graph.holders())) {
            return unchanged.get();
        }
        Demand[] demands = before.stream().map(Demand::ofUtility).toArray(Demand[]::new);
        Allocation better = Clearing.of(instance, demands, stop).allocation();
        // Removing a cycle through divisible objects can move a cut from one of them to an object where it counts.
        if (unchanged.isPresent() && allocation.sharings(instance) < better.sharings(instance)) {
            return unchanged.get();
        }
        return checked(instance, better, before, stop);
    }

    private static Improved checked(Instance instance, Allocation better, List<Rational> before, Stop stop) {
        try {
            Shares.check(instance, better, stop);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("The improvement is no allocation.", e);
        }
        List<Rational> after = Shares.utilities(instance, better, stop);
        for (int agent = 0; agent < after.size(); agent++) {
            if (after.get(agent).compareTo(before.get(agent)) < 0) {
                throw new IllegalStateException("The improvement harms agent " + agent + ".");
            }
        }
        List<Rational> weights = weightsIfAcyclic(instance, better)
                .orElseThrow(() -> new IllegalStateException("The improvement has a cycle or is not fPO."));
        return new Improved(better, after, weights);
    }

    private static Optional<List<Rational>> weightsIfAcyclic(Instance instance, Allocation allocation) {
        ConsumptionGraph graph = ConsumptionGraph.of(allocation);
        return Cycles.exist(graph.holders()) ? Optional.empty() : Pareto.weights(instance, graph, Rational.ZERO);
    }
}
