package org.minshare.core.search;

import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;

/** The search's current place in the tree, with every pruning rule that narrows it. */
final class Node {
    record Mark(int graph, WeightBounds.Mark weights, Relaxation.Mark relaxation) {}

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

    private final EdgeCount edgeCount;
    private boolean hasPoint;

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
        symmetry = new Symmetry(landscape.twins, graph);
    }

    void aimAt(Goal goal) {
        rows.aimAt(goal);
        cap.aimAt(goal);
    }

    Mark mark() {
        return new Mark(graph.changes(), weights.mark(), relaxation.mark());
    }

    void undo(Mark mark) {
        graph.undo(mark.graph);
        weights.undo(mark.weights);
        relaxation.undo(mark.relaxation);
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
        }
    }

    /** Runs the rules, cheapest first, until none has more to say. Returns false if no graph is left. */
    boolean propagate() {
        return narrow() && relax();
    }

    boolean narrow() {
        effort.countNode();
        int before = -1;
        while (!graph.failed() && graph.changes() != before) {
            before = graph.changes();
            cap.propagate();
            if (!graph.failed()) {
                weights.propagate();
            }
            if (graph.failed() || graph.changes() != before) {
                continue;
            }
            slack.propagate();
            if (!graph.failed() && graph.changes() == before) {
                edgeCount.propagate();
            }
        }
        return !graph.failed();
    }

    boolean relax() {
        Relaxation.Outcome outcome = relaxation.solve();
        hasPoint = outcome == Relaxation.Outcome.FEASIBLE;
        return outcome != Relaxation.Outcome.REFUTED;
    }

    /** Returns whether the relaxation's point meets the rows. */
    boolean hasPoint() {
        return hasPoint;
    }
}
