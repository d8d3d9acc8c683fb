package org.minshare.core.search;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;

/** The search's current place in the tree, with every pruning rule that narrows it. */
final class Node {
    record Mark(int graph, WeightBounds.Mark weights, Relaxation.Mark relaxation, Groups groups) {}

    final Landscape landscape;
    final Problem problem;
    final PartialGraph graph;
    final Rows rows;
    final CostCap cap;
    final Relaxation relaxation;
    final WeightBounds weights;
    final RowSlack slack;
    final Symmetry symmetry;
    final Effort effort;
    final @Nullable PoolSplit poolSplit;

    private final EdgeCount edgeCount;
    private boolean hasPoint;

    /** The graph's count of changes when the rules last had nothing to add; −1 if they may have. */
    private int narrowedAt = -1;

    Node(Landscape landscape, Effort effort) {
        this.landscape = landscape;
        this.effort = effort;
        problem = landscape.problem;
        graph = new PartialGraph(problem);
        rows = new Rows(problem);
        cap = new CostCap(problem, graph, effort);
        weights = new WeightBounds(problem, graph, effort);
        slack = new RowSlack(problem, graph, rows, effort);
        edgeCount = new EdgeCount(problem, graph, slack, cap, effort);
        relaxation = new Relaxation(problem, graph, rows, landscape.welfare, effort);
        symmetry = new Symmetry(problem.twins, graph, rows);
        poolSplit = problem.pool == null ? null : new PoolSplit(this, problem.pool);
    }

    void aimAt(Goal goal) {
        rows.aimAt(goal);
        cap.aimAt(goal);
        narrowedAt = -1;
    }

    Mark mark() {
        return new Mark(graph.changes(), weights.mark(), relaxation.mark(), rows.groups.copy());
    }

    void undo(Mark mark) {
        graph.undo(mark.graph);
        weights.undo(mark.weights);
        relaxation.undo(mark.relaxation);
        rows.groups = mark.groups.copy();
        narrowedAt = graph.changes();
    }

    void apply(long decision) {
        int object = Decision.object(decision);
        int number = (int) Decision.number(decision);
        boolean denied = Decision.isDenied(decision);
        switch (Decision.claim(decision)) {
            case HOLDS -> {
                if (denied) {
                    symmetry.forbidWithMirrorImages(number, object);
                } else {
                    graph.require(object, 1L << number);
                }
            }
            case HOLDERS_AT_MOST -> {
                if (denied) {
                    graph.holdersAtLeast(object, number + 1);
                } else {
                    graph.holdersAtMost(object, number);
                }
            }
            default -> {
                requireNonNull(poolSplit).apply(decision);
                narrowedAt = Decision.claim(decision) == Decision.Claim.TAKES ? -1 : narrowedAt;
            }
        }
    }

    /** Runs the rules, cheapest first, until none has more to say. Returns false if no graph is left. */
    boolean propagate() {
        boolean alive = narrow() && relax();
        while (alive && poolSplit != null && poolSplit.measureCapacities()) {
            narrowedAt = -1;
            alive = narrow() && relax();
        }
        return alive;
    }

    private boolean narrow() {
        effort.countNode();
        if (poolSplit != null && !graph.failed()) {
            poolSplit.propagate();
        }
        while (!graph.failed() && graph.changes() != narrowedAt) {
            narrowedAt = graph.changes();
            cap.propagate();
            if (!graph.failed()) {
                weights.propagate();
            }
            if (graph.failed() || graph.changes() != narrowedAt) {
                continue;
            }
            slack.propagate();
            if (!graph.failed() && graph.changes() == narrowedAt) {
                edgeCount.propagate();
            }
            if (poolSplit != null && !graph.failed() && graph.changes() == narrowedAt) {
                poolSplit.propagate();
            }
        }
        return !graph.failed();
    }

    private boolean relax() {
        Relaxation.Outcome outcome = relaxation.solve();
        hasPoint = outcome == Relaxation.Outcome.FEASIBLE;
        return outcome != Relaxation.Outcome.REFUTED;
    }

    /** Returns whether the relaxation's point meets the rows. */
    boolean hasPoint() {
        return hasPoint;
    }
}
