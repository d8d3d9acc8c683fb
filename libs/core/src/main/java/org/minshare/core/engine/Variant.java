package org.minshare.core.engine;

import org.jspecify.annotations.Nullable;
import org.minshare.core.Lazy;
import org.minshare.core.Stop;
import org.minshare.core.fairness.AppraisedShares;
import org.minshare.core.fairness.FairnessRule;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.GuideWeights;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.Purses;
import org.minshare.core.search.GuidedBids;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** The plain instance that a stage searches, with all that is derived from it. */
final class Variant {
    private final Instance instance;
    private final @Nullable Rational maxShortfall;
    private final @Nullable Rational paymentStep;
    private final Lazy<Costs> costs = new Lazy<>();
    private final Lazy<Purses> purses = new Lazy<>();
    private final Lazy<GuidedBids> forBuyOut = new Lazy<>();
    private final Lazy<Variant> unpaid = new Lazy<>();
    private final Lazy<Problem> problem = new Lazy<>();
    private final Lazy<GuidedBids> forCost = new Lazy<>();
    private final Lazy<GuidedBids> forMargin = new Lazy<>();

    Variant(Instance instance, @Nullable Rational maxShortfall) {
        this(instance, maxShortfall, null);
    }

    /** Takes a {@link #paymentStep} for an instance whose values are not the agents' own. */
    Variant(Instance instance, @Nullable Rational maxShortfall, @Nullable Rational paymentStep) {
        this.paymentStep = paymentStep;
        this.maxShortfall = maxShortfall;
        this.instance = instance;
    }

    Instance instance() {
        return instance;
    }

    Costs costs() {
        return costs.get(() -> new Costs(instance));
    }

    Purses purses() {
        return purses.get(() -> new Purses(instance));
    }

    /** Returns by how much a payment must be lower to count as lower. */
    Rational paymentStep() {
        return paymentStep != null ? paymentStep : purses().tolerance;
    }

    Problem problem(Stop stop) {
        return problem.get(() -> new Problem(instance, rule(stop), costs()));
    }

    private FairnessRule rule(Stop stop) {
        return instance.fairness() == Fairness.APPRAISED
                ? new AppraisedShares(instance, maxShortfall)
                : FairnessRule.of(instance, stop);
    }

    /** Purses dwarf the objects, so sums that must be exact to the cent are searched for without them. */
    GuidedBids bids(Goal goal, Stop stop) {
        if (goal.paysNothing() && purses().any()) {
            return unpaid.get(() ->
                            new Variant(instance.toBuilder().withoutPayments().build(), maxShortfall))
                    .bids(goal, stop);
        }
        Problem laidOut = problem(stop);
        if (laidOut.purses.any() && goal.maxPaid() == null) {
            return forBuyOut.get(() -> new GuidedBids(laidOut, GuideWeights.money(laidOut)));
        }
        return goal.minMargin() == null
                ? forCost.get(() -> new GuidedBids(laidOut, GuideWeights.market(laidOut)))
                : forMargin.get(() -> new GuidedBids(laidOut, GuideWeights.evenMargins(laidOut)));
    }
}
