package org.minshare.core.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.market.Equilibrium;
import org.minshare.model.Allocation;
import org.minshare.model.Constraint;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;

/** Checks an allocation against the definitions, in O(nm) for one with few sharings. */
public final class Certificate {
    private final Instance instance;
    private final Allocation allocation;
    private final Bundles bundles;
    private final Rational[] utilities;

    private Certificate(Instance instance, Allocation allocation) {
        this.instance = instance;
        this.allocation = allocation;
        bundles = new Bundles(instance, allocation);
        utilities = new Rational[instance.agentCount()];
        for (int agent = 0; agent < utilities.length; agent++) {
            utilities[agent] = bundles.worth(agent, agent);
        }
    }

    /**
     * Checks the shares, the weights and every requirement, and works out the cost, utilities and margin.
     *
     * @param equilibrium needed under max-nash, and then checked too
     * @throws IllegalStateException naming the first fault
     */
    public static Division check(
            Instance instance, Allocation allocation, List<Rational> weights, @Nullable Equilibrium equilibrium) {
        Certificate certificate = new Certificate(instance, allocation);
        certificate.bundles.checkHighestBidders(certificate.bundles.holders(), weights);
        certificate.checkFairness(equilibrium);
        certificate.checkRules();
        return new Division(
                allocation, certificate.cost(), List.of(certificate.utilities), weights, certificate.margin());
    }

    /** Faults give numbers and not names or values, because they reach the logs. */
    static IllegalStateException fault(String fault) {
        return new IllegalStateException("The exact check failed: " + fault + ".");
    }

    private void checkFairness(@Nullable Equilibrium equilibrium) {
        Fairness fairness = instance.fairness();
        if (fairness == Fairness.MAX_NASH) {
            checkNearEquilibrium(equilibrium);
        } else if (fairness != Fairness.NONE) {
            for (int agent = 0; agent < utilities.length; agent++) {
                if (utilities[agent].compareTo(instance.fairShare(agent)) < 0) {
                    throw fault("agent " + agent + " gets less than a fair share");
                }
                if (fairness == Fairness.ENVY_FREE) {
                    bundles.checkNoEnvy(agent, utilities[agent]);
                }
            }
        }
    }

    private void checkNearEquilibrium(@Nullable Equilibrium equilibrium) {
        if (equilibrium == null) {
            throw fault("max-nash needs the equilibrium");
        }
        new EquilibriumCheck(instance, equilibrium).run(bundles);
        Rational kept = Rational.ONE.subtract(instance.tolerance());
        for (int agent = 0; agent < utilities.length; agent++) {
            if (utilities[agent].compareTo(kept.multiply(equilibrium.utilities().get(agent))) < 0) {
                throw fault("agent " + agent + " is too far below the equilibrium");
            }
        }
    }

    private void checkRules() {
        for (int agent = 0; agent < utilities.length; agent++) {
            Rational least = instance.minUtility(agent);
            if (least != null && utilities[agent].compareTo(least) < 0) {
                throw fault("agent " + agent + " gets less than their minimum utility");
            }
        }
        for (int object = 0; object < instance.objectCount(); object++) {
            if (instance.isIndivisible(object) && Long.bitCount(bundles.holders()[object]) > 1) {
                throw fault("indivisible object " + object + " is shared");
            }
        }
        for (int index = 0; index < instance.constraints().size(); index++) {
            if (!holds(instance.constraints().get(index))) {
                throw fault("constraint " + index + " is broken");
            }
        }
    }

    private boolean holds(Constraint constraint) {
        Rational sum = Rational.ZERO;
        for (Constraint.Term term : constraint.terms()) {
            Rational share = allocation.share(instance.agentIndex(term.agent()), instance.objectIndex(term.object()));
            sum = sum.add(share.multiply(term.coefficient()));
        }
        Rational atLeast = constraint.atLeast();
        Rational atMost = constraint.atMost();
        return (atLeast == null || sum.compareTo(atLeast) >= 0) && (atMost == null || sum.compareTo(atMost) <= 0);
    }

    private Rational cost() {
        Objective objective = instance.objective();
        Rational cost = Rational.ZERO;
        int mostHolders = 1;
        for (int object = 0; object < instance.objectCount(); object++) {
            int holders = Long.bitCount(bundles.holders()[object]);
            if (holders > 1) {
                mostHolders = Math.max(mostHolders, holders);
                Rational term = objective == Objective.SHARED_VALUE
                        ? sharedValue(object)
                        : Rational.of(objective == Objective.SHARINGS ? holders - 1 : 1);
                cost = cost.add(term.multiply(instance.sharingCost(object)));
            }
        }
        return objective == Objective.MAX_SHARERS ? Rational.of(mostHolders) : cost;
    }

    private Rational sharedValue(int object) {
        Rational value = Rational.ZERO;
        for (int agent = 0; agent < utilities.length; agent++) {
            if (!allocation.share(agent, object).isZero()) {
                value = value.add(instance.value(agent, object).abs());
            }
        }
        return value;
    }

    private Rational margin() {
        Rational lowest = null;
        for (int agent = 0; agent < utilities.length; agent++) {
            if (!instance.scale(agent).isZero()) {
                Rational margin =
                        utilities[agent].subtract(instance.fairShare(agent)).divide(instance.scale(agent));
                lowest = lowest == null ? margin : lowest.min(margin);
            }
        }
        return lowest == null ? Rational.ZERO : lowest;
    }
}
