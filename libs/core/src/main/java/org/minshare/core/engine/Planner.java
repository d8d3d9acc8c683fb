package org.minshare.core.engine;

import static org.minshare.core.engine.State.Purpose.HEURISTIC;
import static org.minshare.core.engine.State.Purpose.NEXT_LEVEL;
import static org.minshare.core.engine.State.Purpose.PROOF;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.engine.State.Purpose;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.Cursor;
import org.minshare.model.Remedy;
import org.minshare.model.Remedy.Requirement;

/**
 * Folds verdicts into a state, strictly in task order, and opens new tasks after each one.
 *
 * <p>That order makes the search the same however its tasks are scheduled, with no barrier between rounds. The open
 * proof tasks always cover all that is unexplored of the next goal's tree, so the goal is refuted when none is left.
 * Tasks of the next level, if there are any, do the same for the goal after that.
 */
final class Planner {
    /** Narrows the window where paths are so long that its tasks would fill the heap. */
    private static final int MOST_OPEN_DECISIONS = 2_000_000;

    private final Variants variants;
    private final OpenTasks open;
    private final List<Remedy> remedies;
    private @Nullable Requirement dropped;
    private Knowledge knowledge;
    private @Nullable Solution best;
    private boolean optimistic;
    private Pace pace;
    private Work work;
    private long revision;

    private Planner(Variants variants, State state) {
        this.variants = variants;
        open = new OpenTasks(state.open(), state.nextId());
        remedies = new ArrayList<>(state.remedies());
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
        planner.issue(List.of(Cursor.ROOT), PROOF, none);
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
        Variant variant = variants.get(dropped);
        Knowledge before = knowledge;
        Purpose purpose = open.removeFirst();
        work = work.plus(verdict.work());
        pace = pace.afterSpending(verdict.work().steps(), dropped != null || knowledge.costIsProved());
        Solution found = verdict.best();
        boolean improved = found != null
                && knowledge.isBeatenBy(found.score(), variant.instance().tieBreak());
        if (found != null && improved) {
            knowledge = knowledge.afterFinding(found.score(), variant.instance().tieBreak());
            best = found;
            open.drop(NEXT_LEVEL);
        }

        Coverage coverage = verdict.coverage();
        if (coverage == null) {
            pace = pace.afterHeuristic(improved);
        } else {
            optimistic &= !verdict.misled();
        }
        if (coverage != null && purpose == PROOF) {
            foldProof(coverage, before, variant);
        } else if (improved) {
            keepTreeIfItServes(before.nextGoal(variant), variant);
        } else if (coverage != null) {
            foldNextLevel(coverage, variant);
        }
        revision += dropped == null && knowledge.isNewsSince(before) ? 1 : 0;

        if (knowledge.nextGoal(variant) == null || pace.outOfOptionalSteps()) {
            closeVariant();
        } else {
            refill();
        }
    }

    private void foldProof(Coverage coverage, Knowledge before, Variant variant) {
        for (Goal refuted : coverage.refuted()) {
            knowledge = knowledge.afterRefuting(refuted, variant);
            open.drop(NEXT_LEVEL);
        }
        // A task with the whole tree to itself may have moved on to another goal.
        if (!keepTreeIfItServes(coverage.from().wholeTree() ? coverage.goal() : before.nextGoal(variant), variant)) {
            // If it got nowhere by that, running it the same way again would not either.
            optimistic &= knowledge.isNewsSince(before);
            return;
        }
        Goal wanted = knowledge.nextGoal(variant);
        Cursor rest = coverage.rest();
        if (wanted == null || !wanted.within(coverage.goal())) {
            optimistic = false;
            issue(List.of(coverage.from()), PROOF, knowledge);
        } else if (rest != null) {
            issue(split(rest, coverage, pace.proofTasks() - open.count(PROOF)), PROOF, knowledge);
        } else if (open.count(PROOF) == 0) {
            knowledge = knowledge.afterRefuting(wanted, variant);
            open.catchUp();
        } else if (open.count(NEXT_LEVEL) == 0 && pace.mayStartNextLevel(open.count(PROOF))) {
            Knowledge ahead = knowledge.atNextLevel(variant);
            if (ahead != null) {
                issue(List.of(Cursor.ROOT), NEXT_LEVEL, ahead);
            }
        }
    }

    /** Gives the next level up on anything unusual: it is searched again in its turn. */
    private void foldNextLevel(Coverage coverage, Variant variant) {
        Knowledge ahead = knowledge.atNextLevel(variant);
        Cursor rest = coverage.rest();
        if (ahead == null || !coverage.goal().equals(ahead.nextGoal(variant))) {
            open.drop(NEXT_LEVEL);
        } else if (rest != null) {
            int vacancies = pace.nextLevelTasksBeside(open.count(PROOF)) - open.count(NEXT_LEVEL);
            issue(split(rest, coverage, vacancies), NEXT_LEVEL, ahead);
        }
    }

    private List<Cursor> split(Cursor rest, Coverage coverage, int vacancies) {
        int affordable = MOST_OPEN_DECISIONS / (1 + rest.path().length) - treeTasks();
        return rest.split(Math.min(coverage.pieces(), Math.min(vacancies, affordable)));
    }

    /** What was explored for one goal counts for any goal within it. For another, the tree starts again. */
    private boolean keepTreeIfItServes(@Nullable Goal treeGoal, Variant variant) {
        Goal wanted = knowledge.nextGoal(variant);
        boolean serves = wanted != null && treeGoal != null && wanted.within(treeGoal);
        if (!serves) {
            open.drop(PROOF);
            open.drop(NEXT_LEVEL);
            if (knowledge.costIsProved()) {
                open.drop(HEURISTIC);
            }
        }
        return serves;
    }

    private void refill() {
        if (open.count(PROOF) == 0) {
            issue(List.of(Cursor.ROOT), PROOF, knowledge);
        }
        // Two at a time, so that heuristics and the proof take turns in the window.
        for (int started = 0; started < 2 && open.count(HEURISTIC) < pace.heuristicsBeside(treeTasks()); started++) {
            long budget = pace.budget(treeTasks());
            open.add(new Task(open.nextId(), budget, dropped, knowledge, null, pace.attempts(), optimistic), HEURISTIC);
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
            issue(List.of(Cursor.ROOT), PROOF, knowledge);
        }
    }

    private void issue(List<Cursor> parts, Purpose purpose, Knowledge given) {
        long budget = pace.budget(treeTasks() + parts.size());
        for (Cursor part : parts) {
            open.add(new Task(open.nextId(), budget, dropped, given, part, 0, optimistic), purpose);
        }
    }

    private int treeTasks() {
        return open.count(PROOF) + open.count(NEXT_LEVEL);
    }

    private Step step() {
        State state = new State(
                open.awaited(),
                open.nextId(),
                dropped,
                knowledge,
                best,
                List.copyOf(remedies),
                optimistic,
                pace,
                work,
                revision);
        return new Step(state, open.toStart());
    }
}
