package org.minshare.core.engine;

import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Score;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/**
 * What has been found and what has been ruled out, and from that, what to search for next: the least cost by rising
 * levels, then the fewest sharings at that cost, then a higher margin at both.
 *
 * @param lowerBound no allocation costs less
 * @param fewestSharings none of the least cost has fewer
 * @param ruledOut there is no allocation at all, or with a best one, none with a noticeably higher margin
 */
public record SearchBounds(@Nullable Score best, Rational lowerBound, int fewestSharings, boolean ruledOut) {
    /** Inside the promised 0.001. */
    private static final Rational MARGIN_STEP = Rational.of(9, 10_000);

    static SearchBounds none(Costs costs) {
        return new SearchBounds(null, costs.least(), 0, false);
    }

    boolean costIsProved() {
        return best != null && best.cost().compareTo(lowerBound) <= 0;
    }

    boolean provesInfeasible() {
        return best == null && ruledOut;
    }

    SearchBounds afterFinding(Score score, TieBreak tieBreak) {
        return isBeatenBy(score, tieBreak) ? new SearchBounds(score, lowerBound, fewestSharings, ruledOut) : this;
    }

    boolean isBeatenBy(Score score, TieBreak tieBreak) {
        return best == null || score.beats(best, tieBreak);
    }

    /** SearchBounds that learns nothing stays the same object, and a record's {@code equals} is slow in a new JVM. */
    @SuppressWarnings("ReferenceEquality")
    boolean isNewsSince(SearchBounds earlier) {
        return this != earlier;
    }

    /** Returns what is known once the current level is refuted, if that leaves a level below the best allocation. */
    @Nullable
    SearchBounds atNextLevel(Variant variant) {
        Goal level = nextGoal(variant);
        if (best == null || level == null || costIsProved()) {
            return null;
        }
        SearchBounds then = afterRefuting(level, variant);
        return then.costIsProved() ? null : then;
    }

    /** Takes in that no allocation meets the goal, other than those already found. */
    SearchBounds afterRefuting(Goal refuted, Variant variant) {
        Goal goal = nextGoal(variant);
        if (goal == null || !goal.within(refuted)) {
            return this;
        }
        Costs costs = variant.costs();
        Rational level = goal.maxCost();
        if (level == null || goal.minMargin() != null) {
            return new SearchBounds(best, lowerBound, fewestSharings, true);
        }
        return costIsProved()
                ? new SearchBounds(best, lowerBound, fewestSharings + 1, false)
                : new SearchBounds(best, level.add(costs.step()).max(costs.smallestTerm()), 0, false);
    }

    /** Returns the goal to meet or refute next, or null if the job is done. */
    @Nullable
    Goal nextGoal(Variant variant) {
        Goal better = improvement(variant);
        if (better == null || better.minMargin() != null) {
            return better;
        }
        if (costIsProved()) {
            return new Goal(better.maxCost(), fewestSharings, null);
        }
        Costs costs = variant.costs();
        boolean unitSteps = costs.largestTerm().equals(costs.step());
        Rational level = unitSteps ? lowerBound : lowerBound.add(lowerBound);
        Rational below = better.maxCost();
        if (below != null) {
            return Goal.costing(level.min(below));
        }
        // So much sharing is rarely needed: rather than climb on, ask whether there is any allocation at all.
        Rational plenty =
                costs.largestTerm().multiply(Rational.of(variant.instance().agentCount()));
        return Goal.costing(lowerBound.compareTo(plenty) < 0 ? level : null);
    }

    /** Returns the goal that everything better than the best meets, or null if the job is done. */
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
        if (variant.instance().tieBreak() == TieBreak.FIRST) {
            return null;
        }
        if (!variant.costs().countsSharings() && fewestSharings < best.sharings()) {
            return new Goal(best.cost(), best.sharings() - 1, null);
        }
        return new Goal(best.cost(), best.sharings(), best.margin().add(MARGIN_STEP));
    }
}
