package org.minshare.core.market;

import org.minshare.model.Rational;

/**
 * What an agent must get when each object costs its highest bid: a bundle that costs income + weight × utility.
 *
 * @param income money to spend, whatever the weights
 * @param utility a utility to reach, whatever it costs
 */
public record Demand(Rational income, Rational utility) {
    public static Demand ofIncome(Rational income) {
        return new Demand(income, Rational.ZERO);
    }

    public static Demand ofUtility(Rational utility) {
        return new Demand(Rational.ZERO, utility);
    }
}
