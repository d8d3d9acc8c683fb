package org.minshare.core.engine;

import java.util.stream.IntStream;
import org.minshare.model.Change;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;

/** Something that an infeasible instance could give up, gentlest first. */
public enum Concession {
    PAYMENTS,
    WASTE,
    PROMISED_AT_ONE_VALUE,
    INDIVISIBLE,
    MIN_UTILITIES,
    CONSTRAINTS,
    ELIGIBLE,
    ENVY,
    FAIRNESS;

    /** Returns whether it would change the instance. */
    boolean appliesTo(Instance instance) {
        IntStream agents = IntStream.range(0, instance.agentCount());
        IntStream objects = IntStream.range(0, instance.objectCount());
        boolean market = instance.fairness() == Fairness.MAX_NASH;
        return switch (this) {
            case PAYMENTS ->
                !market && agents.anyMatch(agent -> instance.paymentLimit(agent).amount() != null);
            case WASTE -> !market && !Trial.wastesAbove(instance).isEmpty();
            case PROMISED_AT_ONE_VALUE ->
                ELIGIBLE.appliesTo(instance)
                        && !new Change.ValuePromisedAlike()
                                .applyTo(instance)
                                .listing()
                                .values()
                                .equals(instance.listing().values());
            case INDIVISIBLE -> objects.anyMatch(instance::isIndivisible);
            case MIN_UTILITIES -> agents.anyMatch(agent -> instance.minUtility(agent) != null);
            case CONSTRAINTS -> !instance.constraints().isEmpty();
            case ELIGIBLE ->
                objects.anyMatch(object -> IntStream.range(0, instance.agentCount())
                        .anyMatch(agent -> !instance.isEligible(agent, object)));
            case ENVY -> market || instance.fairness() == Fairness.ENVY_FREE;
            case FAIRNESS -> instance.fairness() != Fairness.NONE;
        };
    }

    Change asChange(Rational paymentLimit, int wastePercent) {
        return switch (this) {
            case PAYMENTS -> new Change.AllowPayments(paymentLimit);
            case WASTE -> new Change.AllowWaste(Rational.of(wastePercent, 100));
            case PROMISED_AT_ONE_VALUE -> new Change.ValuePromisedAlike();
            case INDIVISIBLE -> new Change.Drop(Remedy.Requirement.INDIVISIBLE);
            case MIN_UTILITIES -> new Change.Drop(Remedy.Requirement.MIN_UTILITIES);
            case CONSTRAINTS -> new Change.Drop(Remedy.Requirement.CONSTRAINTS);
            case ELIGIBLE -> new Change.DropEligibility();
            case ENVY -> new Change.AskProportional();
            case FAIRNESS -> new Change.Drop(Remedy.Requirement.FAIRNESS);
        };
    }

    static Concession dropping(Remedy.Requirement requirement) {
        return switch (requirement) {
            case INDIVISIBLE -> INDIVISIBLE;
            case MIN_UTILITIES -> MIN_UTILITIES;
            case CONSTRAINTS -> CONSTRAINTS;
            case FAIRNESS -> FAIRNESS;
        };
    }
}
