package org.minshare.core.engine;

import static java.util.Objects.requireNonNull;
import static org.minshare.core.engine.State.Purpose.HEURISTIC;
import static org.minshare.core.engine.State.Purpose.NEXT_LEVEL;
import static org.minshare.core.engine.State.Purpose.PROOF;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.engine.State.Purpose;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.tree.Cursor;

/**
 * Folds verdicts into a state, strictly in task order, and opens new tasks after each one.
 *
 * <p>That order makes the search the same however its tasks are scheduled, with no barrier between rounds. The open
 * proof tasks always cover all that is unexplored of the next goal's tree, so the goal is refuted when none is left.
 * Tasks of the next level, if there are any, do the same for the goal after that.
 */
final class Planner {
    /** Each open task holds its path into the tree. Where paths are long, fewer tasks are opened, or they would fill the heap. */
    private static final int MOST_OPEN_DECISIONS = 2_000_000;

    private final Variants variants;
    private final AwaitedTasks open;
    private final List<TrialOutcome> trialOutcomes;
    private @Nullable Trial trial;
    private @Nullable Agenda answer;
    private Agenda agenda;
    private SearchBounds bounds;
    private @Nullable Solution best;
    private boolean optimistic;
    private WorkBudget budgets;
    private WorkCounts work;
    private long revision;

    private Planner(Variants variants, State state) {
        this.variants = variants;
        open = new AwaitedTasks(state.open(), state.nextId());
        trialOutcomes = new ArrayList<>(state.trialOutcomes());
        trial = state.trial();
        answer = state.answer();
        agenda = state.agenda();
        bounds = state.bounds();
        best = state.best();
        optimistic = state.optimistic();
        budgets = state.budgets();
        work = state.work();
        revision = state.revision();
    }

    static Step start(Variants variants, long stepsPerTask) {
        Agenda agenda = Stages.start(variants.get(null));
        Planner planner = new Planner(
                variants,
                new State(
                        List.of(),
                        0,
                        null,
                        null,
                        agenda,
                        SearchBounds.between(agenda.proved().lowerBound(), null),
                        null,
                        List.of(),
                        true,
                        WorkBudget.start(stepsPerTask),
                        WorkCounts.NONE,
                        0));
        planner.openStage();
        return planner.step();
    }

    static Step advance(Variants variants, State state, Map<Long, Verdict> verdicts) {
        Planner planner = new Planner(variants, state);
        while (!planner.open.isEmpty()) {
            Verdict verdict = verdicts.get(planner.open.firstId());
            if (verdict == null) {
                break;
            }
            planner.fold(verdict);
        }
        return planner.step();
    }

    private void fold(Verdict verdict) {
        Variant variant = variants.get(trial).get(agenda.stage());
        SearchBounds before = bounds;
        Purpose purpose = open.removeFirst();
        work = work.plus(verdict.work());
        budgets = budgets.afterSpending(verdict.work().steps(), trial != null || bounds.costIsProved());
        if (agenda.stage().kind() == Stage.Kind.RELAX_REST) {
            closeStage(!requireNonNull(verdict.coverage()).refuted().isEmpty());
            return;
        }
        Solution found = verdict.best();
        boolean improved = found != null
                && bounds.isBeatenBy(found.score(), variant.instance().tieBreak());
        if (found != null && improved) {
            bounds = bounds.afterFinding(found.score(), variant.instance().tieBreak());
            best = found;
            open.drop(NEXT_LEVEL);
        }

        Coverage coverage = verdict.coverage();
        if (purpose == HEURISTIC) {
            budgets = budgets.afterHeuristic(improved);
        } else {
            optimistic &= !verdict.misled();
        }
        if (coverage != null && purpose == PROOF) {
            foldProof(coverage, before, variant);
        } else if (coverage != null && purpose == HEURISTIC) {
            foldRival(coverage, before, variant);
        } else if (improved) {
            keepTreeIfItServes(before.nextGoal(variant), before, variant);
        } else if (coverage != null) {
            foldNextLevel(coverage, variant);
        }
        if (trial == null
                && before.seeksLowerPayment()
                && (!bounds.seeksLowerPayment() || budgets.outOfOptionalSteps())) {
            endPaymentStage();
        }
        revision += trial == null && bounds.isNewsSince(before) ? 1 : 0;

        boolean conclusive = bounds.nextGoal(variant) == null;
        if (conclusive || budgets.outOfOptionalSteps() || stages().isOverdue(budgets.steps())) {
            closeStage(conclusive);
        } else {
            refill();
        }
    }

    /** Gives up on a lower payment if that is still open, and starts the count of work afresh for the tie-break. */
    private void endPaymentStage() {
        if (bounds.seeksLowerPayment()) {
            bounds = bounds.withPayment(SearchBounds.Payment.GIVEN_UP);
            open.clear();
        }
        budgets = budgets.withFreshOptionalSteps();
    }

    private void foldProof(Coverage coverage, SearchBounds before, Variant variant) {
        for (Goal refuted : coverage.refuted()) {
            bounds = bounds.afterRefuting(refuted, variant);
            open.drop(NEXT_LEVEL);
        }
        // A task with the whole tree to itself may have moved on to another goal.
        if (!keepTreeIfItServes(
                coverage.from().wholeTree() ? coverage.goal() : before.nextGoal(variant), before, variant)) {
            // An optimistic task that moved on without improving the bounds trusted candidates that failed the exact
            // check. It would do so again, so later tasks wait for that check.
            optimistic &= bounds.isNewsSince(before);
            return;
        }
        Goal wanted = bounds.nextGoal(variant);
        Cursor rest = coverage.rest();
        if (wanted == null || !wanted.within(coverage.goal())) {
            optimistic = false;
            issue(List.of(coverage.from()), PROOF, bounds);
        } else if (rest != null) {
            issue(split(rest, coverage, budgets.proofTasks() - open.count(PROOF)), PROOF, bounds);
        } else if (open.count(PROOF) == 0) {
            SearchBounds ahead = budgets.hasSettled() ? bounds.atNextLevel(variant) : null;
            bounds = ahead != null ? ahead : bounds.afterRefuting(wanted, variant);
            open.catchUp();
        } else if (open.count(NEXT_LEVEL) == 0 && budgets.mayStartNextLevel(open.count(PROOF))) {
            SearchBounds ahead = bounds.atNextLevel(variant);
            if (ahead != null) {
                issue(List.of(Cursor.ROOT), NEXT_LEVEL, ahead);
            }
        }
    }

    /** A heuristic that searched the whole tree in another order counts for each goal that it saw to the end. */
    private void foldRival(Coverage coverage, SearchBounds before, Variant variant) {
        for (Goal refuted : coverage.refuted()) {
            bounds = bounds.afterRefuting(refuted, variant);
        }
        if (coverage.rest() == null) {
            bounds = bounds.afterRefuting(coverage.goal(), variant);
        }
        if (bounds.isNewsSince(before)) {
            open.drop(NEXT_LEVEL);
            keepTreeIfItServes(before.nextGoal(variant), before, variant);
        }
    }

    /** Carries on with the next level, unless the task searched for another goal. Then it starts again when it is the current one. */
    private void foldNextLevel(Coverage coverage, Variant variant) {
        SearchBounds ahead = bounds.atNextLevel(variant);
        Cursor rest = coverage.rest();
        if (ahead == null || !coverage.goal().equals(ahead.nextGoal(variant))) {
            open.drop(NEXT_LEVEL);
        } else if (rest != null) {
            int vacancies = budgets.nextLevelTasksBeside(open.count(PROOF)) - open.count(NEXT_LEVEL);
            issue(split(rest, coverage, vacancies), NEXT_LEVEL, ahead);
        }
    }

    private List<Cursor> split(Cursor rest, Coverage coverage, int vacancies) {
        int affordable = MOST_OPEN_DECISIONS / (1 + rest.path().length) - treeTasks();
        int pieces = WorkBudget.pieces(coverage.largeAlternatives(), treeTasks());
        return rest.split(Math.min(pieces, Math.min(vacancies, affordable)));
    }

    /**
     * Keeps the open tasks if the goal now wanted is within theirs, since what they ruled out still holds. Else it drops
     * them, and also after a leap too far: a tree that branched for a higher level is slow to refute a lower one. The
     * heuristics go with them, since they aim at an outdated goal, and the new tree would have to wait for their verdicts.
     */
    private boolean keepTreeIfItServes(@Nullable Goal treeGoal, SearchBounds before, Variant variant) {
        Goal wanted = bounds.nextGoal(variant);
        boolean serves = wanted != null
                && treeGoal != null
                && (before.leaps() ? wanted.equals(treeGoal) : wanted.continues(treeGoal));
        if (!serves) {
            open.drop(PROOF);
            open.drop(NEXT_LEVEL);
            if (bounds.best() != null) {
                open.drop(HEURISTIC);
            }
        }
        return serves;
    }

    private void refill() {
        if (open.count(PROOF) == 0) {
            issue(List.of(Cursor.ROOT), PROOF, bounds);
        }
        // Two at a time, so that heuristics and the proof take turns in the window.
        for (int started = 0; started < 2 && open.count(HEURISTIC) < budgets.heuristicsBeside(treeTasks()); started++) {
            long budget = budgets.budget(treeTasks());
            open.add(
                    new Task(
                            open.nextId(),
                            budget,
                            trial,
                            agenda.stage(),
                            bounds,
                            null,
                            null,
                            budgets.attempts(),
                            optimistic),
                    HEURISTIC);
            budgets = budgets.afterStartingHeuristic();
        }
    }

    private void openStage() {
        Stages stages = stages();
        bounds = stages.firstBounds();
        optimistic = true;
        budgets = WorkBudget.start(budgets.stepsPerTask());
        ConsumptionGraph seed = stages.seed();
        if (seed == null) {
            issue(List.of(Cursor.ROOT), PROOF, bounds);
        } else {
            open.add(new Task(open.nextId(), 0, trial, agenda.stage(), bounds, null, seed, 0, optimistic), HEURISTIC);
        }
    }

    private void closeStage(boolean conclusive) {
        open.clear();
        Stages stages = stages();
        stages.end(best, bounds, conclusive, budgets.steps());
        agenda = stages.agenda();
        best = null;
        if (agenda.phase() != Agenda.Phase.DONE) {
            openStage();
        } else {
            closeVariant();
        }
    }

    /** Ends the job, unless a way out is left to try. */
    private void closeVariant() {
        StageVariants original = variants.get(null);
        if (trial != null) {
            StageVariants changed = variants.get(trial);
            Agenda.Incumbent found = agenda.best();
            trialOutcomes.add(new TrialOutcome(
                    trial,
                    !agenda.inDoubt() || (found != null && trial.costToBeat() == null),
                    found == null
                            ? null
                            : Witness.of(trial, original.instance, changed.instance, changed.certify(found))));
        } else if (agenda.provesInfeasible() || original.instance.wantsAlternatives()) {
            answer = agenda;
        }
        if (answer == null) {
            return;
        }
        Agenda.Incumbent own = answer.best();
        Trial next = WaysOut.of(original.instance, own == null ? null : original.certify(own), trialOutcomes)
                .next();
        if (next != null) {
            trial = next;
            agenda = Stages.start(variants.get(next));
            openStage();
        }
    }

    private Stages stages() {
        return new Stages(variants.get(trial), trial, agenda);
    }

    private void issue(List<Cursor> parts, Purpose purpose, SearchBounds given) {
        long budget = budgets.budget(treeTasks() + parts.size());
        for (Cursor part : parts) {
            open.add(new Task(open.nextId(), budget, trial, agenda.stage(), given, part, null, 0, optimistic), purpose);
        }
    }

    private int treeTasks() {
        return open.count(PROOF) + open.count(NEXT_LEVEL);
    }

    private Step step() {
        State state = new State(
                open.awaited(),
                open.nextId(),
                trial,
                answer,
                agenda,
                bounds,
                best,
                List.copyOf(trialOutcomes),
                optimistic,
                budgets,
                work,
                revision);
        return new Step(state, open.toStart());
    }
}
