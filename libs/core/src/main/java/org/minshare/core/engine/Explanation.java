package org.minshare.core.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;
import org.minshare.model.WayOut;

/**
 * Works out the remedies and the ways out of an infeasible instance from the trials so far, and says which trial is
 * needed next. A trial that has not been run counts as no help, so a job that is cut short still has a true answer.
 */
final class Explanation {
    /** Without these, a fair division exists by the theorems on competitive equilibria, so that needs no trial. */
    private static final List<Concession> EXTRA_RULES =
            List.of(Concession.INDIVISIBLE, Concession.MIN_UTILITIES, Concession.CONSTRAINTS, Concession.ELIGIBLE);

    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

    private final Instance instance;
    private final List<TrialOutcome> outcomes;
    private final List<Remedy> remedies = new ArrayList<>();
    private final List<WayOut> waysOut = new ArrayList<>();
    private @Nullable Trial next;

    Explanation(Instance instance, List<TrialOutcome> outcomes) {
        this.instance = instance;
        this.outcomes = outcomes;
        for (Remedy.Requirement requirement : Remedy.Requirement.values()) {
            Concession dropping = Concession.dropping(requirement);
            TrialOutcome outcome = dropping.appliesTo(instance) ? ifItHelps(Trial.of(List.of(dropping))) : null;
            if (outcome != null) {
                remedies.add(new Remedy(requirement, outcome.names()));
            }
        }
        List<Concession> keepingFairness = Arrays.stream(Concession.values())
                .filter(concession -> concession != Concession.FAIRNESS && concession.appliesTo(instance))
                .toList();
        keepingFairness.forEach(concession -> offer(List.of(concession)));
        if (waysOut.isEmpty()) {
            offer(fewestThatHelp(keepingFairness));
        }
        if (waysOut.isEmpty()) {
            waysOut.add(Trial.of(keepingFairness.stream()
                            .filter(EXTRA_RULES::contains)
                            .toList())
                    .asWayOut(Rational.ZERO));
        }
        if (Concession.FAIRNESS.appliesTo(instance)) {
            offer(List.of(Concession.FAIRNESS));
        }
    }

    /** Returns the first trial that is needed and has not been run, or null if there is none. */
    @Nullable
    Trial next() {
        return next;
    }

    List<Remedy> remedies() {
        return remedies;
    }

    List<WayOut> waysOut() {
        return waysOut;
    }

    /** Takes back each concession that the others can do without, the harshest first. */
    private List<Concession> fewestThatHelp(List<Concession> all) {
        List<Concession> needed = all;
        for (int index = all.size() - 1; index >= 0; index--) {
            List<Concession> others = new ArrayList<>(needed);
            others.remove(all.get(index));
            if (!others.isEmpty() && ifItHelps(Trial.of(others)) != null) {
                needed = others;
            }
        }
        return needed;
    }

    private void offer(List<Concession> concessions) {
        TrialOutcome outcome = ifItHelps(Trial.of(concessions));
        if (outcome == null) {
            return;
        }
        for (int percent : concessions.contains(Concession.WASTE) ? Trial.wastesAbove(instance) : List.<Integer>of()) {
            TrialOutcome withLess = ifItHelps(new Trial(concessions, percent));
            if (withLess != null) {
                outcome = withLess;
                break;
            }
        }
        waysOut.add(outcome.trial().asWayOut(roundedUp(outcome.largestPayment())));
    }

    private @Nullable TrialOutcome ifItHelps(Trial trial) {
        for (TrialOutcome outcome : outcomes) {
            if (outcome.trial().equals(trial)) {
                return outcome.helps() ? outcome : null;
            }
        }
        next = next == null ? trial : next;
        return null;
    }

    private static Rational roundedUp(Rational amount) {
        return Rational.of(
                new BigDecimal(amount.numerator()).divide(new BigDecimal(amount.denominator()), TWO_DIGITS_UP));
    }
}
