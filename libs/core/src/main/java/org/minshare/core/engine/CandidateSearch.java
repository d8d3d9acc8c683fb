package org.minshare.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.Effort;
import org.minshare.core.search.tree.Cursor;
import org.minshare.core.search.tree.Dive;
import org.minshare.core.search.tree.Neighbourhood;
import org.minshare.core.search.tree.Portfolio;
import org.minshare.core.search.tree.TreeSearch;
import org.minshare.model.Rational;

/**
 * Runs one task.
 *
 * <p>An optimistic task takes each candidate at its estimate and searches on for something better, through further
 * goals if it has the whole tree. So a small job is one task. Its coverage says what it really searched for, and the
 * planner uses that only as far as the certified allocations bear it out.
 */
final class CandidateSearch {
    /** Bounds a batch by its graphs' total length, and by their number. */
    private static final int MOST_HOLDER_MASKS = 200_000;

    private static final int MOST_GRAPHS = 64;

    /** With payments, judging a graph takes a row for each pair of agents, so many agents get few graphs a batch. */
    private static final int MOST_ROWS_WITH_PAYMENTS = 2400;

    /** With more values than this, a short task hardly gets to the bottom of the tree. */
    private static final int MOST_VALUES_TO_CUT_CHEAPLY = 1500;

    private static final int LARGE_ALTERNATIVES_PER_BUDGET = 7;

    private static final int DIVES_PER_TASK = 32;
    private static final Rational LEAST_GAIN = Rational.of(1, 20_000);

    /** A search of the whole tree gets one more budget for every so many attempts. */
    private static final int ATTEMPTS_PER_LENGTH = 8;

    private static final int LONGEST_RIVAL = 3;

    /** Heuristics get this many attempts before the slower, surer ways to a first allocation are tried. */
    private static final int LAST_RESORT_ATTEMPT = 3;

    private final Variant variant;
    private final Task task;
    private final Effort effort;
    private final List<ConsumptionGraph> graphs = new ArrayList<>();

    /**
     * Whether to search in short tasks and small pieces. Among agents who agree, each cut loses what the search has learnt.
     * If they are many, a heuristic has only a neighbourhood to search, and at full length it would take most of the work.
     */
    private final boolean cutsCheaply;

    private final long budget;
    private SearchBounds hoped;
    private boolean hasDived;

    CandidateSearch(Variant variant, Task task, Stop stop) {
        this.variant = variant;
        this.task = task;
        effort = new Effort(stop);
        hoped = task.bounds();
        int agents = variant.instance().agentCount();
        cutsCheaply = task.seed() == null
                && agents * variant.instance().objectCount() <= MOST_VALUES_TO_CUT_CHEAPLY
                && ((task.cursor() == null && agents > Portfolio.FEW_AGENTS)
                        || variant.problem(stop).agreement == null);
        budget = cutsCheaply ? task.budget() : WorkBudget.stretched(task.budget());
    }

    Batch run() {
        Cursor cursor = task.cursor();
        Coverage coverage = null;
        if (task.seed() != null) {
            graphs.add(task.seed());
        } else if (cursor != null) {
            coverage = prove(cursor, budget);
        } else if (isRival()) {
            coverage = prove(Cursor.ROOT, budget * Math.min(LONGEST_RIVAL, 1 + task.attempt() / ATTEMPTS_PER_LENGTH));
        } else {
            improve();
        }
        return new Batch(
                task.id(),
                task.trial(),
                task.stage(),
                graphs,
                coverage,
                new WorkCounts(effort.steps(), effort.nodes(), 0, 0));
    }

    /**
     * Among a few agents who agree, a neighbourhood leaves out next to nothing. So a heuristic searches the proof's whole tree in
     * other orders instead: every other one until there is an allocation, and then all.
     */
    private boolean isRival() {
        Goal goal = requireNonNull(hoped.nextGoal(variant));
        return (hoped.best() != null || task.attempt() % 2 == 0)
                && task.optimistic()
                && variant.instance().agentCount() <= Portfolio.FEW_AGENTS
                && Portfolio.hasRivals(variant.problem(effort.stop()), goal);
    }

    private Coverage prove(Cursor from, long steps) {
        List<Goal> refuted = new ArrayList<>();
        Goal goal = requireNonNull(nextGoal(from));
        Portfolio search = searchFor(goal, from);
        // Getting there must not use up the budget, however deep it is.
        long limit = effort.steps() + Math.max(steps, 2 * effort.steps());
        while (hasRoom()) {
            TreeSearch.Candidate candidate = search.next(limit);
            if (candidate != null) {
                take(candidate);
            } else if (search.rest() == null && from.wholeTree() && (task.optimistic() || graphs.isEmpty())) {
                hoped = hoped.afterRefuting(goal, variant);
            } else {
                break;
            }
            Goal next = nextGoal(from);
            if (next != null && next.continues(goal)) {
                search.tighten(next);
            } else if (next != null && from.wholeTree()) {
                if (candidate == null) {
                    refuted.add(goal);
                }
                search = searchFor(next, Cursor.ROOT);
            } else {
                break;
            }
            goal = next;
        }
        // Small alternatives stay with this part: as tasks, they would cost more in messages than in work.
        long largeSteps = cutsCheaply ? budget / LARGE_ALTERNATIVES_PER_BUDGET : budget;
        return new Coverage(refuted, goal, from, search.rest(), search.alternativesOf(largeSteps));
    }

    /** The tree raises a margin in small steps, so a task that has all of it dives before it first asks for one. */
    private @Nullable Goal nextGoal(Cursor from) {
        if (!hasDived && from.wholeTree() && divesFor(hoped.nextGoal(variant))) {
            hasDived = true;
            dive(0, effort.steps() + budget);
        }
        // Every other rival comes down from the best allocation, since the lowest level may never end.
        boolean descends = task.cursor() == null && task.attempt() % 2 == 1 && !hoped.costIsProved();
        return descends ? hoped.improvement(variant) : hoped.nextGoal(variant);
    }

    private void improve() {
        if (hoped.best() == null
                && (task.attempt() == LAST_RESORT_ATTEMPT || (task.attempt() == 0 && !task.optimistic()))) {
            graphs.add(FallbackGraph.graph(variant.problem(effort.stop()), effort.stop()));
            return;
        }
        Goal goal = requireNonNull(hoped.improvement(variant));
        if (divesFor(goal)) {
            dive(task.attempt() * DIVES_PER_TASK + DIVES_PER_TASK, budget);
            return;
        }
        TreeSearch search = Neighbourhood.search(variant.bids(goal, effort.stop()), task.attempt(), goal, effort);
        while (hasRoom()) {
            TreeSearch.Candidate candidate = search.next(budget);
            if (candidate == null) {
                return;
            }
            take(candidate);
            Goal next = hoped.improvement(variant);
            if (next == null || !next.continues(goal)) {
                return;
            }
            search.tighten(next);
            goal = next;
        }
    }

    private boolean divesFor(@Nullable Goal goal) {
        return goal != null
                && goal.minMargin() != null
                && task.optimistic()
                && variant.instance().allowsAnyWaste();
    }

    /** Any gain is taken, since one that is too small for the tie-break to ask for may still let the root refute the rest. */
    private void dive(int firstAttempt, long stepLimit) {
        for (int attempt = firstAttempt; attempt < firstAttempt + DIVES_PER_TASK; attempt++) {
            Goal goal = requireNonNull(hoped.improvement(variant));
            if (!divesFor(goal) || effort.steps() >= stepLimit || !hasRoom()) {
                return;
            }
            Rational reached = requireNonNull(hoped.best()).margin();
            Goal anyGain = new Goal(goal.maxCost(), goal.maxPaid(), goal.maxSharings(), reached.add(LEAST_GAIN));
            Dive dive = new Dive(variant.bids(goal, effort.stop()), anyGain, effort);
            if (dive.headroom()
                    < requireNonNull(goal.minMargin())
                            .subtract(reached)
                            .subtract(LEAST_GAIN)
                            .doubleValue()) {
                return;
            }
            TreeSearch.Candidate candidate = dive.run(attempt, stepLimit + budget);
            if (candidate != null) {
                take(candidate);
            }
        }
    }

    private Portfolio searchFor(Goal goal, Cursor from) {
        int attempt = task.cursor() == null ? 1 + task.attempt() : 0;
        return new Portfolio(variant.bids(goal, effort.stop()), goal, from, attempt, effort);
    }

    private void take(TreeSearch.Candidate candidate) {
        graphs.add(candidate.graph());
        if (task.optimistic()) {
            hoped = hoped.afterFinding(candidate.estimate(), variant.instance().tieBreak());
        }
    }

    private boolean hasRoom() {
        int agents = variant.instance().agentCount();
        return graphs.size() < MOST_GRAPHS
                && graphs.size() * variant.instance().objectCount() < MOST_HOLDER_MASKS
                && (!variant.purses().any() || graphs.size() * agents * agents < MOST_ROWS_WITH_PAYMENTS);
    }
}
