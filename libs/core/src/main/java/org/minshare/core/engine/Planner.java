package org.minshare.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.Cursor;
import org.minshare.model.Remedy;
import org.minshare.model.Remedy.Requirement;

/**
 * Folds verdicts into a state, strictly in task order, and opens new tasks after each one.
 *
 * <p>That order makes the search the same however its tasks are scheduled, with no barrier between rounds. The open
 * proof tasks always cover all that is unexplored of the next goal's tree, so the goal is refuted when none is left.
 */
final class Planner {
    /** Narrows the window where paths are so long that its tasks would fill the heap. */
    private static final int MOST_OPEN_DECISIONS = 2_000_000;

    private final Variants variants;
    private final List<State.Open> open;
    private final List<Remedy> remedies;
    private final List<Task> issued = new ArrayList<>();
    private long nextId;
    private @Nullable Requirement dropped;
    private Knowledge knowledge;
    private @Nullable Solution best;
    private boolean optimistic;
    private Pace pace;
    private Work work;
    private long revision;

    private Planner(Variants variants, State state) {
        this.variants = variants;
        open = new ArrayList<>(state.open());
        remedies = new ArrayList<>(state.remedies());
        nextId = state.nextId();
        dropped = state.dropped();
        knowledge = state.knowledge();
        best = state.best();
        optimistic = state.optimistic();
        pace = state.pace();
        work = state.work();
        revision = state.revision();
    }

    static Step start(Variants variants, long stepsPerTask) {
        Knowledge none = Knowledge.none(variants.get(null).costs());
        Planner planner = new Planner(
                variants,
                new State(List.of(), 0, null, none, null, List.of(), true, Pace.start(stepsPerTask), Work.NONE, 0));
        planner.issueProof(Cursor.ROOT);
        return planner.step();
    }

    static Step advance(Variants variants, State state, Map<Long, Verdict> verdicts) {
        Planner planner = new Planner(variants, state);
        while (!planner.open.isEmpty()) {
            Verdict verdict = verdicts.get(planner.open.get(0).id());
            if (verdict == null) {
                break;
            }
            planner.fold(verdict);
        }
        return planner.step();
    }

    private void fold(Verdict verdict) {
        Variant variant = variants.get(dropped);
        Knowledge before = knowledge;
        open.remove(0);
        work = work.plus(verdict.work());
        pace = pace.afterSpending(verdict.work().steps(), dropped != null || knowledge.costIsProved());
        Solution found = verdict.best();
        if (found != null) {
            knowledge = knowledge.afterFinding(found.score(), variant.instance().tieBreak());
            best = knowledge.equals(before) ? best : found;
        }

        Coverage coverage = verdict.coverage();
        if (coverage == null) {
            pace = pace.afterHeuristic(!knowledge.equals(before));
            keepTreeIfItServes(before.nextGoal(variant), variant);
        } else {
            optimistic &= !verdict.misled();
            foldProof(coverage, before, variant);
        }
        revision += dropped == null && !knowledge.equals(before) ? 1 : 0;

        if (knowledge.nextGoal(variant) == null || pace.outOfOptionalSteps()) {
            closeVariant();
        } else {
            refill();
        }
    }

    private void foldProof(Coverage coverage, Knowledge before, Variant variant) {
        for (Goal refuted : coverage.refuted()) {
            knowledge = knowledge.afterRefuting(refuted, variant);
        }
        // A task with the whole tree to itself may have moved on to another goal.
        if (!keepTreeIfItServes(coverage.from().wholeTree() ? coverage.goal() : before.nextGoal(variant), variant)) {
            // If it got nowhere by that, running it the same way again would not either.
            optimistic &= !knowledge.equals(before);
            return;
        }
        Goal wanted = knowledge.nextGoal(variant);
        Cursor rest = coverage.rest();
        if (wanted == null || !wanted.within(coverage.goal())) {
            optimistic = false;
            issueProof(coverage.from());
        } else if (rest != null) {
            int affordable = MOST_OPEN_DECISIONS / (1 + rest.path().length);
            int vacancies = Math.min(pace.proofTasks(), affordable) - count(true);
            rest.split(vacancies).forEach(this::issueProof);
        } else if (count(true) == 0) {
            knowledge = knowledge.afterRefuting(wanted, variant);
        }
    }

    /** What was explored for one goal counts for any goal within it. For another, the tree starts again. */
    private boolean keepTreeIfItServes(@Nullable Goal treeGoal, Variant variant) {
        Goal wanted = knowledge.nextGoal(variant);
        boolean serves = wanted != null && treeGoal != null && wanted.within(treeGoal);
        if (!serves) {
            open.removeIf(task -> task.proof() || knowledge.costIsProved());
        }
        return serves;
    }

    private void refill() {
        if (count(true) == 0) {
            issueProof(Cursor.ROOT);
        }
        // Two at a time, so that heuristics and the proof take turns in the window.
        for (int started = 0; started < 2 && count(false) < pace.heuristicsBeside(count(true)); started++) {
            issue(new Task(nextId, pace.budget(), dropped, knowledge, null, pace.attempts(), optimistic));
            pace = pace.afterStartingHeuristic();
        }
    }

    /** Ends the job, unless it is infeasible and there is a kind of requirement left to try without. */
    private void closeVariant() {
        open.clear();
        if (dropped == null && !knowledge.provesInfeasible()) {
            return;
        }
        if (dropped != null && best != null) {
            remedies.add(variants.remedy(dropped, best));
        }
        Requirement next = variants.nextToDrop(dropped);
        best = null;
        if (next != null) {
            dropped = next;
            knowledge = Knowledge.none(variants.get(next).costs());
            pace = Pace.start(pace.stepsPerTask());
            issueProof(Cursor.ROOT);
        }
    }

    private void issueProof(Cursor cursor) {
        issue(new Task(nextId, pace.budget(), dropped, knowledge, cursor, 0, optimistic));
    }

    private void issue(Task task) {
        open.add(new State.Open(nextId++, task.cursor() != null));
        issued.add(task);
    }

    private int count(boolean proof) {
        int count = 0;
        for (State.Open task : open) {
            count += task.proof() == proof ? 1 : 0;
        }
        return count;
    }

    private Step step() {
        List<Task> stillOpen = new ArrayList<>();
        for (Task task : issued) {
            if (open.contains(new State.Open(task.id(), task.cursor() != null))) {
                stillOpen.add(task);
            }
        }
        State state = new State(
                List.copyOf(open),
                nextId,
                dropped,
                knowledge,
                best,
                List.copyOf(remedies),
                optimistic,
                pace,
                work,
                revision);
        return new Step(state, stillOpen);
    }
}
