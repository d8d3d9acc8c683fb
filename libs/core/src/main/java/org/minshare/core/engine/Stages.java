package org.minshare.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.engine.Agenda.Incumbent;
import org.minshare.core.engine.Agenda.Phase;
import org.minshare.core.engine.Agenda.Proved;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Purses;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;

/**
 * Takes in how a stage ended, and chooses the next: it moves an {@link Agenda} through its phases.
 *
 * <p>The pruning rules assume fixed values, so sales stay outside the tree. Each set of sales is a plain instance of its
 * own, and so is each cap on the shortfall, which is found by halving.
 */
final class Stages {
    /** Each step lowers the loss or the shortfall by this part of the estate, a little under the 0.001 that is promised. */
    private static final Rational PRECISION = Rational.of(9, 10_000);

    private static final Rational HALF = Rational.of(1, 2);

    /** What it costs to set a stage up, for each value of the instance and at least. */
    private static final long STEPS_PER_VALUE = 3_000;

    private static final long FEWEST_STEPS = 2_000_000;

    /** About half a second. The answer is there already, and a dozen such trials may keep the user from it. */
    private static final long MOST_STEPS_FOR_AN_ALTERNATIVE = WorkBudget.MOST_OPTIONAL_STEPS / 10;

    private final StageVariants variants;
    private final Instance instance;
    private final Sales sales;
    private final @Nullable Trial trial;
    private Phase phase;
    private Stage stage;
    private @Nullable Incumbent best;
    private Proved proved;
    private long steps;
    private boolean inDoubt;
    private @Nullable Rational tooLittleShortfall;

    Stages(StageVariants variants, @Nullable Trial trial, Agenda agenda) {
        this.variants = variants;
        this.trial = trial;
        instance = variants.instance;
        sales = variants.sales;
        phase = agenda.phase();
        stage = agenda.stage();
        best = agenda.best();
        proved = agenda.proved();
        steps = agenda.steps();
        inDoubt = agenda.inDoubt();
        tooLittleShortfall = agenda.tooLittleShortfall();
    }

    static Agenda start(StageVariants variants) {
        boolean oneStage = !variants.sales.leavesAChoice() && variants.instance.fairness() != Fairness.APPRAISED;
        return new Agenda(
                oneStage ? Phase.FINISH : Phase.FIRST_DIVISION,
                Stage.atRoot(oneStage ? Stage.Kind.FINISH : Stage.Kind.SELL_REST),
                null,
                new Proved(Costs.least(variants.instance.objective()), false, oneStage, false, false),
                0,
                false,
                null);
    }

    Agenda agenda() {
        return new Agenda(phase, stage, best, proved, steps, inDoubt, tooLittleShortfall);
    }

    /** Returns the bounds at which the stage starts. A division that it must beat is pretended to have been found. */
    SearchBounds firstBounds() {
        Costs costs = variants.get(stage).costs();
        if (best == null) {
            return trial == null ? SearchBounds.none(costs) : trial.firstBounds(costs);
        }
        Rational cost = RoundedUp.toMultiple(cost(), costs.step());
        if (phase == Phase.COST) {
            return SearchBounds.between(costs.least(), cost);
        }
        Rational affordable = cost.equals(cost()) ? cost : cost.subtract(costs.step());
        if (phase == Phase.LOSS || phase == Phase.SHORTFALL) {
            return SearchBounds.between(affordable, affordable.add(costs.step()));
        }
        SearchBounds atCost = SearchBounds.between(affordable, null);
        return best.stage().kind() != Stage.Kind.PAY
                ? atCost
                : atCost.withPayment(proved.leastPaid() ? SearchBounds.Payment.LEAST : SearchBounds.Payment.GIVEN_UP);
    }

    /** Returns a graph to judge before the stage searches, if there is one. */
    @Nullable
    ConsumptionGraph seed() {
        if (phase != Phase.FINISH && phase != Phase.PAYMENT) {
            return null;
        }
        // Knaster's rule needs the highest bidders exactly, and the search would stop within its tolerance of them.
        Instance searched = variants.get(stage).instance();
        return searched.paymentRule() == PaymentRule.EQUAL_GAIN && Auction.serves(searched)
                ? Auction.graph(searched)
                : best == null ? null : best.solution().graph();
    }

    /** Returns whether the stage has had its part of the work. Whether anything need be lost gets the largest. */
    boolean isOverdue(long stageSteps) {
        if (trial != null && trial.costToBeat() != null) {
            return steps + stageSteps >= MOST_STEPS_FOR_AN_ALTERNATIVE;
        }
        boolean losesNothing = stage.kind() == Stage.Kind.KEEP_REST && stage.decided() == 0;
        return (phase == Phase.LOSS || phase == Phase.SHORTFALL)
                && stageSteps >= WorkBudget.MOST_OPTIONAL_STEPS / (losesNothing ? 2 : 20);
    }

    /** Takes in what the stage has found and ruled out so far. */
    void note(@Nullable Solution found, SearchBounds bounds) {
        boolean speaksForAllSales = best == null && !sales.leavesAChoice();
        Rational lowerBound = speaksForAllSales ? bounds.lowerBound() : proved.lowerBound();
        boolean leastCost =
                proved.leastCost() || (speaksForAllSales && (bounds.provesInfeasible() || bounds.costIsProved()));
        if (found == null) {
            proved = new Proved(lowerBound, leastCost, proved.leastLost(), proved.leastPaid(), proved.balanced());
            return;
        }
        best = new Incumbent(stage, found);
        boolean finishing = phase == Phase.FINISH;
        proved = new Proved(
                lowerBound,
                leastCost || cost().compareTo(lowerBound) <= 0,
                sales.lossIn(stage).isZero() || (proved.leastLost() && phase != Phase.COST),
                (finishing || phase == Phase.PAYMENT) && bounds.paysLeast(),
                finishing && bounds.ruledOut() && !inDoubt && !found.mayBeWasteful());
    }

    /**
     * Ends the stage, and moves on to the next.
     *
     * @param conclusive whether its search came to an end; for a relaxation, whether that was refuted
     */
    void end(@Nullable Solution found, SearchBounds bounds, boolean conclusive, long stageSteps) {
        note(found, bounds);
        boolean relaxed = stage.kind() == Stage.Kind.RELAX_REST;
        steps += stageSteps + Math.max(FEWEST_STEPS, STEPS_PER_VALUE * instance.agentCount() * instance.objectCount());
        inDoubt |= !conclusive && !relaxed && (found == null || trial != null);
        if (trial != null && (inDoubt || (phase == Phase.COST && steps >= WorkBudget.MOST_OPTIONAL_STEPS))) {
            inDoubt = true;
            phase = Phase.DONE;
            return;
        }
        switch (phase) {
            case FIRST_DIVISION -> {
                if (best == null) {
                    seekLowerCost();
                } else {
                    seekLowerLoss();
                }
            }
            case LOSS -> lowerLoss(sales.next(stage, relaxed && conclusive, lossToReach()));
            case SHORTFALL -> {
                tooLittleShortfall = found == null ? stage.maxShortfall() : tooLittleShortfall;
                lowerShortfall();
            }
            case PAYMENT -> finish(stage.maxShortfall());
            case FINISH -> seekLowerCost();
            case COST -> lowerCost(found != null, relaxed && conclusive);
            case DONE -> throw new IllegalStateException("no stage is under way");
        }
    }

    private void seekLowerLoss() {
        enter(Phase.LOSS, Stage.atRoot(Stage.Kind.KEEP_REST));
        lowerLoss(trial == null ? stage : null);
    }

    private void lowerLoss(@Nullable Stage next) {
        boolean losesNothing = sales.lossIn(requireNonNull(best).stage()).isZero();
        if (next != null && !losesNothing && steps < WorkBudget.MOST_OPTIONAL_STEPS) {
            stage = next;
            return;
        }
        boolean leastLost = losesNothing || (next == null && !inDoubt);
        proved = new Proved(proved.lowerBound(), proved.leastCost(), leastLost, false, false);
        enter(Phase.SHORTFALL, stage);
        lowerShortfall();
    }

    private Rational lossToReach() {
        Rational largestScale = IntStream.range(0, instance.agentCount())
                .mapToObj(instance::scale)
                .reduce(Rational.ZERO, Rational::max);
        Stage sold = requireNonNull(best).stage();
        Rational loss = sales.lossIn(sold);
        // If nobody values anything, a thousandth of the estate is 0.
        return loss.subtract((largestScale.isZero() ? loss : largestScale).multiply(PRECISION));
    }

    /** Tries no shortfall at all, and then halves the gap. */
    private void lowerShortfall() {
        Stage sold = requireNonNull(best).stage();
        Rational shortfall = null;
        if (instance.fairness() == Fairness.APPRAISED
                && !instance.tolerance().isZero()
                && (trial == null || trial.allowsAnyTolerance())) {
            Division division = variants.certify(best);
            Instance afterSales = instance.afterSales(division.sold());
            shortfall = IntStream.range(0, instance.agentCount())
                    .mapToObj(agent -> afterSales
                            .appraisedShare(agent)
                            .subtract(division.appraised().get(agent)))
                    .reduce(Rational.ZERO, Rational::max);
            Rational closeEnough = tooLittleShortfall == null
                    ? Rational.ZERO
                    : tooLittleShortfall.add(Purses.appraisedScale(afterSales).multiply(PRECISION));
            if (shortfall.compareTo(closeEnough) > 0) {
                Rational cap = tooLittleShortfall == null
                        ? Rational.ZERO
                        : tooLittleShortfall.add(shortfall).multiply(HALF);
                stage = sales.sameSales(sold, Stage.Kind.KEEP_REST, cap);
                return;
            }
        }
        if (PlainInstance.ignoresOwnValues(instance)
                && instance.allowsPayments()
                && instance.paymentRule() == PaymentRule.LEAST) {
            phase = Phase.PAYMENT;
            stage = sales.sameSales(sold, Stage.Kind.PAY, shortfall);
        } else {
            finish(shortfall);
        }
    }

    private void finish(@Nullable Rational maxShortfall) {
        phase = Phase.FINISH;
        stage = sales.sameSales(requireNonNull(best).stage(), Stage.Kind.FINISH, maxShortfall);
    }

    private void seekLowerCost() {
        if (proved.leastCost() || !sales.leavesAChoice()) {
            phase = Phase.DONE;
        } else {
            enter(Phase.COST, Stage.atRoot(Stage.Kind.RELAX_REST));
        }
    }

    private void lowerCost(boolean found, boolean refuted) {
        if (found) {
            seekLowerLoss();
            return;
        }
        // The walk starts with the relaxation, which spares it the search with nothing sold if that is refuted.
        boolean atRoot = stage.decided() == 0 && !refuted;
        Stage next = !atRoot
                ? sales.next(stage, refuted, null)
                : stage.kind() == Stage.Kind.RELAX_REST
                        ? stage.asking(Stage.Kind.KEEP_REST)
                        : sales.next(stage.asking(Stage.Kind.RELAX_REST), false, null);
        if (next != null) {
            stage = next;
            return;
        }
        Rational lowerBound = best == null ? proved.lowerBound() : cost();
        proved = new Proved(lowerBound, true, proved.leastLost(), proved.leastPaid(), proved.balanced());
        phase = Phase.DONE;
    }

    private void enter(Phase next, Stage first) {
        phase = next;
        stage = first;
        steps = 0;
        inDoubt = false;
        tooLittleShortfall = null;
    }

    private Rational cost() {
        return requireNonNull(best).solution().score().cost();
    }
}
