package org.minshare.core.pareto;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * The judgement of an allocation.
 *
 * @param utilities what each agent's bundle is worth to them, with the payment that they receive
 * @param shortfalls who gets less than their fair share
 * @param envies who envies whom
 * @param overLimit the agents who pay more than their limit; empty if the instance gives no limits
 * @param weights the proof of Pareto optimality; empty if there is a trade
 * @param trade the proof that it is not Pareto-optimal; null if it is
 */
public record Verification(
        int sharings,
        int sharedObjects,
        List<Rational> utilities,
        List<Shortfall> shortfalls,
        List<Envy> envies,
        List<Integer> overLimit,
        List<Rational> weights,
        @Nullable Trade trade) {
    /** The agent gets this much less than their fair share. */
    public record Shortfall(int agent, Rational amount) {}

    /**
     * The agent prefers another's bundle.
     *
     * @param amount what that bundle is worth to the agent, times the agent's entitlement over the other's, less the
     *     agent's own utility
     */
    public record Envy(int agent, int envied, Rational amount) {}

    public boolean proportional() {
        return shortfalls.isEmpty();
    }

    public boolean envyFree() {
        return envies.isEmpty();
    }

    public boolean paretoOptimal() {
        return trade == null;
    }
}
