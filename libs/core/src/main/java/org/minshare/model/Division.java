package org.minshare.model;

import java.util.List;

/**
 * An allocation that has passed the exact check, with its proof. Only the solver constructs one.
 *
 * @param allocation the shares
 * @param cost the value of the objective
 * @param utilities what each agent's bundle is worth to them
 * @param weights the proof of Pareto optimality: each object goes only to agents with the highest weight × value
 * @param margin the smallest (utility − fair share) / scale among agents who value anything
 */
public record Division(
        Allocation allocation, Rational cost, List<Rational> utilities, List<Rational> weights, Rational margin) {
    public Division {
        utilities = List.copyOf(utilities);
        weights = List.copyOf(weights);
    }
}
