package org.minshare.core.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GuidedBids;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.Rows;
import org.minshare.core.search.groups.AgreeingAgents;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.EdgeCount;
import org.minshare.core.search.rules.FreeHolders;
import org.minshare.core.search.rules.NeededWeights;
import org.minshare.core.search.rules.NegativeIncomes;
import org.minshare.core.search.rules.RowSlack;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.rules.WeightBounds;
import org.minshare.core.search.simplex.Relaxation;

/** The search's current place in the tree, with every pruning rule that narrows it. */
final class Node {
    record Mark(
            int graph, WeightBounds.Mark weights, Relaxation.Mark relaxation, AgreeingAgents.@Nullable Mark agreeing) {}

    final GuidedBids bids;
    final Problem problem;
    final PartialGraph graph;
    final Rows rows;
    final CostCap cap;
    final Relaxation relaxation;
    final WeightBounds weights;

    final Symmetry symmetry;
    final Effort effort;
    final @Nullable AgreeingAgents agreeing;

    /** These run in every round. */
    private final List<PruningRule> cheapRules = new ArrayList<>();

    /** Each of these runs only once those before it have nothing to add. */
    private final List<PruningRule> costlyRules = new ArrayList<>();

    private boolean hasPoint;

    /** The graph's count of changes when the rules last had nothing to add; −1 if they may have. */
    private int narrowedAt = -1;

    Node(GuidedBids bids, boolean byGroups, Effort effort) {
        this.bids = bids;
        this.effort = effort;
        problem = bids.problem;
        graph = new PartialGraph(problem);
        rows = new Rows(problem);
        cap = new CostCap(problem, graph, effort);
        weights = new WeightBounds(problem, graph, effort);

        relaxation = new Relaxation(problem, graph, rows, bids.welfare, effort);
        symmetry = new Symmetry(problem.twins, graph);
        agreeing =
                byGroups ? new AgreeingAgents(problem, graph, rows, cap, weights, relaxation, symmetry, effort) : null;

        RowSlack slack = new RowSlack(problem, graph, rows, effort);
        cheapRules.add(cap);
        if (agreeing != null) {
            cheapRules.add(agreeing);
        }
        if (problem.anyFree) {
            cheapRules.add(new FreeHolders(problem, graph, effort));
        }
        if (problem.judgesWaste()) {
            cheapRules.add(weights);
        }
        costlyRules.add(slack);
        costlyRules.add(new EdgeCount(problem, graph, slack, cap, effort));
        if (problem.fairness.hasNegativeIncomes()) {
            costlyRules.add(new NegativeIncomes(problem, graph, rows, weights, effort));
        }
        if (problem.judgesWaste() && NeededWeights.repaysItsCost(problem)) {
            costlyRules.add(new NeededWeights(problem, graph, slack, weights, effort));
        }
    }

    void aimAt(Goal goal) {
        rows.aimAt(goal);
        cap.aimAt(goal);
        narrowedAt = -1;
    }

    Mark mark() {
        return new Mark(graph.changes(), weights.mark(), relaxation.mark(), agreeing == null ? null : agreeing.mark());
    }

    void undo(Mark mark) {
        graph.undo(mark.graph);
        weights.undo(mark.weights);
        relaxation.undo(mark.relaxation);
        if (agreeing != null) {
            agreeing.undo(requireNonNull(mark.agreeing));
        }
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
                    symmetry.withTwinObjects(object, twin -> graph.holdersAtMost(twin, number));
                }
            }
            default -> {
                requireNonNull(agreeing).apply(decision);
                narrowedAt = Decision.claim(decision) == Decision.Claim.TOP_BIDDER ? -1 : narrowedAt;
            }
        }
    }

    /** Runs the rules, cheapest first, until none has more to say. Returns false if no graph is left. */
    boolean propagate() {
        return narrow() && relax();
    }

    private boolean narrow() {
        effort.countNode();
        if (agreeing != null && !graph.failed() && graph.changes() == narrowedAt) {
            agreeing.propagate();
        }
        while (!graph.failed() && graph.changes() != narrowedAt) {
            narrowedAt = graph.changes();
            for (int rule = 0; rule < cheapRules.size() && !graph.failed(); rule++) {
                cheapRules.get(rule).propagate();
            }
            for (int rule = 0; rule < costlyRules.size() && !graph.failed() && graph.changes() == narrowedAt; rule++) {
                costlyRules.get(rule).propagate();
            }
        }
        return !graph.failed();
    }

    /** Solves the relaxation alone. Returns false if that refutes the node. */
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
