package org.minshare.core.engine;

import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Score;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/**
 * What has been found and what has been ruled out, and from that, what to search for next: the least cost by rising
 * levels, then a lower payment at that cost, then the fewest sharings at both, then a higher margin.
 *
 * @param lowerBound no allocation costs less
 * @param payment how far the search for a lower payment has come
 * @param fewestSharings none that is as good as the best in cost and payment has fewer
 * @param ruledOut there is no allocation at all, or with a best one, none with a noticeably higher margin
 * @param leaps the next goal is the last level below the best, which refutes the levels between as well
 */
public record SearchBounds(
        @Nullable Score best,
        Rational lowerBound,
        Payment payment,
        int fewestSharings,
        boolean ruledOut,
        boolean leaps) {
    /**
     * A level takes two or three times the work of the one below. Further off, the best is seldom the optimum. The price of
     * a leap is that the lower bound stands still until it ends.
     */
    private static final Rational LEVELS_IN_A_LEAP = Rational.of(6);

    /** Inside the promised 0.001. */
    private static final Rational MARGIN_STEP = Rational.of(9, 10_000);

    /** The state of the search for a lower payment. */
    public enum Payment {
        OPEN,
        LEAST,
        GIVEN_UP
    }

    static SearchBounds none(Costs costs) {
        return between(costs.least(), null);
    }

    /** Returns bounds that take one cost for proved, and pretend that a division of another has been found. */
    static SearchBounds between(Rational lowerBound, @Nullable Rational costToBeat) {
        Score pretended = costToBeat == null ? null : new Score(costToBeat, Rational.ZERO, 0, Rational.ZERO);
        return new SearchBounds(pretended, lowerBound, Payment.OPEN, 0, false, false);
    }

    boolean costIsProved() {
        return best != null && best.cost().compareTo(lowerBound) <= 0;
    }

    boolean seeksLowerPayment() {
        return best != null
                && costIsProved()
                && payment == Payment.OPEN
                && best.paid().signum() > 0;
    }

    boolean paysLeast() {
        return best != null
                && costIsProved()
                && (payment == Payment.LEAST || best.paid().isZero());
    }

    boolean provesInfeasible() {
        return best == null && ruledOut;
    }

    SearchBounds afterFinding(Score score, TieBreak tieBreak) {
        return isBeatenBy(score, tieBreak)
                ? new SearchBounds(score, lowerBound, payment, fewestSharings, ruledOut, false)
                : this;
    }

    SearchBounds withPayment(Payment state) {
        return new SearchBounds(best, lowerBound, state, fewestSharings, ruledOut, false);
    }

    boolean isBeatenBy(Score score, TieBreak tieBreak) {
        return best == null || score.beats(best, tieBreak);
    }

    /** Bounds that learn nothing stay the same object, and a record's {@code equals} is slow in a new JVM. */
    @SuppressWarnings("ReferenceEquality")
    boolean isNewsSince(SearchBounds earlier) {
        return this != earlier;
    }

    /**
     * Returns what is known once the current level is refuted, if that leaves a level below the best allocation. If few
     * are left, the bounds leap, so this is for a best allocation that heuristics have failed to beat.
     */
    @Nullable
    SearchBounds atNextLevel(Variant variant) {
        Goal level = nextGoal(variant);
        if (best == null || level == null || costIsProved()) {
            return null;
        }
        SearchBounds then = afterRefuting(level, variant);
        Rational reach =
                then.lowerBound.add(LEVELS_IN_A_LEAP.multiply(variant.costs().step()));
        boolean near = best.cost().compareTo(reach) <= 0;
        return then.costIsProved() ? null : new SearchBounds(best, then.lowerBound, payment, 0, false, near);
    }

    /** Takes in that no allocation meets the goal, other than those already found. */
    SearchBounds afterRefuting(Goal refuted, Variant variant) {
        Goal goal = nextGoal(variant);
        if (goal == null || !goal.within(refuted)) {
            return this;
        }
        if (seeksLowerPayment()) {
            return withPayment(Payment.LEAST);
        }
        Costs costs = variant.costs();
        Rational level = goal.maxCost();
        if (level == null || goal.minMargin() != null) {
            return new SearchBounds(best, lowerBound, payment, fewestSharings, true, false);
        }
        if (costIsProved()) {
            return new SearchBounds(best, lowerBound, payment, fewestSharings + 1, false, false);
        }
        Rational highest = refuted.maxCost() == null ? level : refuted.maxCost();
        Rational above = highest.add(costs.step()).max(costs.smallestTerm());
        return new SearchBounds(best, best == null ? above : above.min(best.cost()), payment, 0, false, false);
    }

    /** Returns the goal to meet or refute next, or null if the job is done. */
    @Nullable
    Goal nextGoal(Variant variant) {
        Goal better = improvement(variant);
        if (better == null || better.minMargin() != null || seeksLowerPayment()) {
            return better;
        }
        if (costIsProved()) {
            return new Goal(better.maxCost(), better.maxPaid(), fewestSharings, null);
        }
        Costs costs = variant.costs();
        boolean unitSteps = costs.largestTerm().equals(costs.step());
        Rational level = unitSteps ? lowerBound : lowerBound.add(lowerBound);
        Rational below = better.maxCost();
        if (below != null) {
            return Goal.costing(leaps ? below : level.min(below));
        }
        // So much sharing is rarely needed: rather than climb on, ask whether there is any allocation at all.
        Rational plenty =
                costs.largestTerm().multiply(Rational.of(variant.instance().agentCount()));
        return Goal.costing(lowerBound.compareTo(plenty) < 0 ? level : null);
    }

    /** Returns the goal that everything noticeably better than the best meets, or null if the job is done. */
    @Nullable
    Goal improvement(Variant variant) {
        if (ruledOut) {
            return null;
        }
        if (best == null) {
            return Goal.costing(null);
        }
        if (!costIsProved()) {
            return Goal.costing(best.cost().subtract(variant.costs().step()));
        }
        if (seeksLowerPayment()) {
            // The cap stops at 0, so the last question is always whether nothing need be paid.
            Rational less = best.paid().subtract(variant.paymentStep()).max(Rational.ZERO);
            return new Goal(best.cost(), less, Goal.ANY_SHARINGS, null);
        }
        if (variant.instance().tieBreak() == TieBreak.FIRST) {
            return null;
        }
        Rational paid = variant.purses().minimised ? best.paid() : null;
        if (!variant.costs().countsSharings() && fewestSharings < best.sharings()) {
            return new Goal(best.cost(), paid, best.sharings() - 1, null);
        }
        return new Goal(best.cost(), paid, best.sharings(), best.margin().add(MARGIN_STEP));
    }
}
