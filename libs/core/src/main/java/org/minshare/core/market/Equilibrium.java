package org.minshare.core.market;

import java.util.List;
import org.minshare.core.ConsumptionGraph;
import org.minshare.model.Rational;

/**
 * The competitive equilibrium in which each agent's income is their entitlement.
 *
 * @param utilities per agent; 0 for one who values nothing above 0
 * @param prices per object; 0 for a neutral one
 * @param graph a consumption graph with no cycle on which the utilities can be reached
 */
public record Equilibrium(List<Rational> utilities, List<Rational> prices, ConsumptionGraph graph) {
    public Equilibrium {
        utilities = List.copyOf(utilities);
        prices = List.copyOf(prices);
    }
}
