package org.minshare.core.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Score;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GuidedBids;
import org.minshare.core.search.groups.AgreeingAgents;
import org.minshare.core.search.groups.GroupPacking;
import org.minshare.model.Rational;

/**
 * Walks a part of the tree depth first and stops at each candidate graph.
 *
 * <p>If any Pareto-optimal allocation in that part meets the goal, then its graph, or a mirror image of it, is among
 * the candidates. A candidate has only been judged in doubles, so it may turn out to hold no such allocation.
 */
public final class TreeSearch {
    /** A graph, and the score that it seems to reach. That errs on the side of the worse. */
    public record Candidate(ConsumptionGraph graph, Score estimate) {}

    /** An alternative that is still open: the state to come back to, and the steps that had been spent by then. */
    private record Fork(Node.Mark mark, long steps) {}

    /** Enough for some dozens of nodes. */
    private static final long STEPS_PER_EDGE_AFTER_PACKING = 1000;

    private final Node node;
    private final Branching plain;
    private final LongSupplier branching;
    private final Screening screening;
    private final ScoreEstimate estimate;
    private final Set<ConsumptionGraph> met = new HashSet<>();
    private final List<Fork> forks = new ArrayList<>();
    private long[] path = new long[32];
    private int depth;
    private Goal goal;
    private boolean exhausted;
    private long movesAtLastLook = -1;

    /** Searches in the plain order. */
    public TreeSearch(GuidedBids bids, Goal goal, Effort effort) {
        this(bids, goal, false, effort);
    }

    /** Searches by groups if asked to, which needs an agreement. A cursor that this leaves can be resumed only that way. */
    TreeSearch(GuidedBids bids, Goal goal, boolean byGroups, Effort effort) {
        this.goal = goal;
        node = new Node(bids, byGroups, effort);
        plain = new Branching(node);
        branching = byGroups ? new GroupBranching(node, plain)::choose : plain::choose;
        screening = new Screening(node);
        estimate = new ScoreEstimate(node);
        node.aimAt(goal);
    }

    /** Leaves out all but these edges, which makes the search a heuristic. */
    public void confineTo(long[] allowed) {
        for (int object = 0; object < allowed.length; object++) {
            node.graph.forbid(object, ~allowed[object]);
        }
    }

    /** Moves a fresh search to the part of the tree that is left to it. */
    public void resume(Cursor cursor) {
        for (long decision : cursor.path()) {
            boolean needsState = Decision.isOpen(decision) || node.problem.twins.any();
            if (needsState && !node.propagate()) {
                backtrack();
                return;
            }
            descend(decision);
        }
    }

    /** Continues with a goal that is within the current one. */
    public void tighten(Goal tighter) {
        goal = tighter;
        node.aimAt(tighter);
    }

    /** Returns the next candidate, or null once this part is exhausted or the effort has reached the limit. */
    public @Nullable Candidate next(long stepLimit) {
        while (!exhausted && node.effort.steps() < stepLimit) {
            Candidate found = visit();
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Looks at one node, and moves on to its first child or to the next alternative. */
    private @Nullable Candidate visit() {
        boolean stands = node.propagate();
        if (depth > 0) {
            plain.note(path[depth - 1], stands);
        }
        if (!stands) {
            backtrack();
            return null;
        }
        long decision = branching.getAsLong();
        Candidate found = decision == Decision.NONE ? candidate(node.graph.must.clone()) : candidateAtPoint();
        AgreeingAgents agreeing = node.agreeing;
        if (found == null && agreeing != null && isTimeToPack(agreeing, decision)) {
            int changes = node.graph.changes();
            found = candidateByPacking(agreeing.packing);
            if (found == null && node.graph.changes() != changes) {
                return visit();
            }
            decision = node.graph.failed() || !node.relax() ? Decision.NONE : branching.getAsLong();
        }
        if (decision == Decision.NONE) {
            backtrack();
        } else {
            descend(decision);
        }
        return found;
    }

    /** Packs whenever the groups have news, and at other nodes as long as that has paid. The weights come first. */
    private boolean isTimeToPack(AgreeingAgents agreeing, long next) {
        if (!Decision.isOpen(next) || (Decision.claim(next) == Claim.TOP_BIDDER && depth > 0)) {
            return false;
        }
        long last = depth == 0 ? Decision.NONE : path[depth - 1];
        boolean news = switch (Decision.claim(last)) {
            case JOINS -> !Decision.isDenied(last);
            case ALL_APART, AMOUNT_AT_MOST -> true;
            default -> Decision.claim(next) == Claim.JOINS && !agreeing.grouping.hasBegun();
        };
        return agreeing.packing.isDue(news);
    }

    /** Returns a repair of the node that this search has come to. */
    Repair repair(long seed, Effort effort) {
        return new Repair(node, seed, effort);
    }

    boolean isExhausted() {
        return exhausted;
    }

    /** Returns what is left to explore, or null if nothing is. */
    public @Nullable Cursor rest() {
        return exhausted ? null : new Cursor(Arrays.copyOf(path, depth));
    }

    /** Counts the open alternatives whose first branch has taken this many steps so far. They tend to be as large. */
    public int alternativesOf(long steps) {
        int count = 0;
        while (count < forks.size() && node.effort.steps() - forks.get(count).steps >= steps) {
            count++;
        }
        return count;
    }

    /** The relaxation's own graph often does, long before a leaf. */
    private @Nullable Candidate candidateAtPoint() {
        if (!node.hasPoint() || node.relaxation.moves() == movesAtLastLook) {
            return null;
        }
        movesAtLastLook = node.relaxation.moves();
        long[] holders = node.relaxation.point.support();
        node.effort.spend(3L * holders.length);
        for (int object = 0; object < holders.length; object++) {
            if (Long.bitCount(holders[object]) > node.graph.most[object] || holders[object] == 0) {
                return null;
            }
        }
        return node.cap.mayAfford(holders) && screening.looksParetoOptimal(holders) ? candidate(holders) : null;
    }

    /** May narrow or fail the node. If the items can be packed, a short search within that packing does the rest. */
    private @Nullable Candidate candidateByPacking(GroupPacking packing) {
        if (!node.relax()) {
            return null;
        }
        packing.propagate();
        long[] hint = packing.hint();
        if (hint == null) {
            return null;
        }
        long before = node.effort.steps();
        TreeSearch within = new TreeSearch(node.bids, goal, node.effort);
        within.confineTo(hint);
        for (int object = 0; object < hint.length; object++) {
            within.node.graph.require(object, node.graph.must[object]);
            within.node.graph.holdersAtMost(object, node.graph.most[object]);
        }
        Candidate found = within.next(before + STEPS_PER_EDGE_AFTER_PACKING * node.problem.value.length);
        if (found != null && met.add(found.graph)) {
            packing.forgive();
            return found;
        }
        packing.charge(node.effort.steps() - before + 20L * node.problem.value.length);
        return null;
    }

    private @Nullable Candidate candidate(long[] holders) {
        ConsumptionGraph graph = new ConsumptionGraph(holders);
        Rational cost = node.problem.costs.of(graph);
        int sharings = node.problem.costs.sharings(graph);
        if (!goal.affords(cost, sharings) || !met.add(graph)) {
            return null;
        }
        return new Candidate(graph, estimate.of(holders, cost, sharings, goal));
    }

    private void descend(long decision) {
        if (depth == path.length) {
            path = Arrays.copyOf(path, 2 * depth);
        }
        if (Decision.isOpen(decision)) {
            forks.add(new Fork(node.mark(), node.effort.steps()));
        }
        path[depth++] = decision;
        node.apply(decision);
    }

    private void backtrack() {
        if (forks.isEmpty()) {
            exhausted = true;
            return;
        }
        do {
            depth--;
        } while (!Decision.isOpen(path[depth]));
        node.undo(forks.remove(forks.size() - 1).mark);
        descend(Decision.closed(Decision.opposite(path[depth])));
    }
}
