package org.minshare.core.search.groups;

import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.Rows;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.rules.WeightBounds;
import org.minshare.core.search.simplex.Relaxation;

/**
 * A node's state among agents who agree. To them objects are mere amounts, so it matters little which objects are shared,
 * and much who shares with whom. Each part argues the ways in which it narrows.
 */
public final class AgreeingAgents implements PruningRule {
    public record Mark(TopBidders.Mark topBidders, Grouping.Mark grouping, GroupAmounts.Mark amounts) {}

    public final TopBidders topBidders;
    public final Grouping grouping;
    public final GroupAmounts amounts;
    public final GroupPacking packing;

    private final Problem problem;
    private final PartialGraph graph;
    private final CostCap cap;
    private final Symmetry symmetry;

    public AgreeingAgents(
            Problem problem,
            PartialGraph graph,
            Rows rows,
            CostCap cap,
            WeightBounds weights,
            Relaxation relaxation,
            Symmetry symmetry,
            Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.cap = cap;
        this.symmetry = symmetry;
        topBidders = new TopBidders(problem, graph, weights, symmetry);
        grouping = new Grouping(problem, graph, cap, symmetry, effort);
        amounts = new GroupAmounts(problem, grouping, graph, rows, relaxation, effort);
        packing = new GroupPacking(problem, graph, grouping, amounts, symmetry, effort);
        symmetry.respect(topBidders, grouping, amounts);
    }

    @Override
    public void propagate() {
        grouping.propagate();
        if (!graph.failed()
                && problem.costs.isByEdge()
                && !cap.affordsSharingBy(amounts.whoMustShare(), grouping.items())) {
            graph.fail();
        }
    }

    public Mark mark() {
        return new Mark(topBidders.mark(), grouping.mark(), amounts.mark());
    }

    public void undo(Mark mark) {
        topBidders.undo(mark.topBidders);
        grouping.undo(mark.grouping);
        amounts.undo(mark.amounts);
    }

    public void apply(long decision) {
        int object = Decision.object(decision);
        int agent = (int) Decision.number(decision);
        boolean denied = Decision.isDenied(decision);
        switch (Decision.claim(decision)) {
            case TOP_BIDDER -> topBidders.apply(object, agent, denied);
            case SET_ASIDE -> {
                grouping.setAside(object);
                amounts.forgetEach();
            }
            case JOINS -> {
                grouping.join(object, agent, denied);
                amounts.addGroups();
            }
            case ALL_APART -> {
                grouping.keepAllApart();
                amounts.addGroups();
            }
            case AMOUNT_AT_MOST -> amounts.apply(object, Decision.number(decision), denied);
            case ITEMS_AT_MOST -> amounts.limitItems(object, agent, denied);
            case GOES_TO_GROUP -> confine(object, grouping.partOf(agent), denied);
            case GOES_TO_LIKE_GROUP -> confine(object, grouping.partsValuingAs(agent, object), denied);
            case HOLDS, HOLDERS_AT_MOST ->
                throw new IllegalArgumentException("a claim about holders is the node's own");
        }
    }

    /** An item lies within one group, so it is wholly with these agents or wholly with the others. */
    private void confine(int item, long groups, boolean denied) {
        if (denied) {
            symmetry.forbidWithTwinObjects(groups, item);
        } else {
            graph.forbid(item, ~groups);
        }
    }
}
