package org.minshare.core.search.tree;

import static java.util.Objects.requireNonNull;
import static org.minshare.core.search.Decision.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.groups.AgreeingAgents;
import org.minshare.core.search.groups.Grouping;
import org.minshare.core.search.groups.TopBidders;
import org.minshare.core.weights.Agents;

/**
 * Chooses the next decision among agents who agree. It first settles what a packing can't see, then the groups, and only
 * then single objects. No proof rests on the order, since every question splits the node's solutions in two.
 */
final class GroupBranching {
    /** So few objects of a kind are quicker to decide before the groups than within each choice of groups. */
    private static final int FEW = 3;

    private static final int FEW_ENVIED = 6;

    private final Node node;
    private final Problem problem;
    private final Agreement agreement;
    private final PartialGraph graph;
    private final AgreeingAgents agreeing;
    private final Grouping grouping;
    private final Branching plain;
    private final boolean fewCanBeShared;
    private final List<LongSupplier> order;

    GroupBranching(Node node, Branching plain) {
        this.node = node;
        this.plain = plain;
        problem = node.problem;
        agreement = requireNonNull(problem.agreement);
        graph = node.graph;
        agreeing = requireNonNull(node.agreeing);
        grouping = agreeing.grouping;
        fewCanBeShared = Arrays.stream(agreement.bySize)
                        .filter(object -> !problem.instance.isIndivisible(object))
                        .count()
                <= FEW;
        // Naming the holders of a large object tells twins apart, who would then form their groups in every way.
        boolean largeLast = node.bids.contrary
                || IntStream.range(0, problem.agents)
                        .anyMatch(agent -> Long.bitCount(problem.twins.ofAgent(agent)) >= Portfolio.FEW_AGENTS);
        order = List.of(
                () -> largeLast ? NONE : plain.onObject(agreement::outweighsTheRest),
                agreeing.topBidders::choose,
                () -> problem.logWaste == 0 ? onCamps() : NONE,
                () -> grouping.hasBegun() ? NONE : beforeGroups(),
                () -> grouping.choose(agreeing.amounts::leastTypical),
                this::onWhatIsShared,
                () -> agreement.isClose ? NONE : onRatings(),
                () -> node.hasPoint() ? agreeing.amounts.choose() : NONE,
                this::onItem,
                () -> plain.onObject(object -> !node.cap.ignoresSharingOf(object)),
                plain::choose);
    }

    long choose() {
        long decision = NONE;
        for (int step = plain.mostUrgent(object -> true) < 0 ? order.size() : 0;
                step < order.size() && decision == NONE;
                step++) {
            decision = order.get(step).getAsLong();
        }
        return decision;
    }

    /** With waste, an answer about one object would settle too few of the others. */
    private long onCamps() {
        TopBidders topBidders = agreeing.topBidders;
        int disputed = plain.mostUrgent(object -> isDisputed(object) && topBidders.chooseCamp(object) != NONE);
        return disputed < 0 ? NONE : topBidders.chooseCamp(disputed);
    }

    /** Once the odd objects are placed and each group's items are counted, the relaxation is close to whole. */
    private long onRatings() {
        long decision = plain.onObject(agreement::isOffGrain);
        return decision == NONE && node.hasPoint() ? agreeing.amounts.chooseCount() : decision;
    }

    private boolean isDisputed(int object) {
        return !node.cap.ignoresSharingOf(object) && agreement.isDisputed(object, graph.may[object]);
    }

    /** Whoever values an object differently from its holder looks at more than amounts when they compare bundles. */
    private boolean isEnvied(int object) {
        return problem.envyFree
                && agreement.size(object) > 0
                && !node.cap.ignoresSharingOf(object)
                && agreement.dissent(object) > 0;
    }

    private long beforeGroups() {
        for (int item : grouping.items()) {
            if (node.cap.ignoresSharingOf(item)
                    || (graph.decided(item) && graph.fewest[item] > 1 && isBetterAside(item))) {
                return Decision.closed(Decision.of(Claim.SET_ASIDE, item, 0));
            }
        }
        long decision = ifAtMost(FEW, this::isDisputed);
        decision = decision != NONE
                ? decision
                : ifAtMost(
                        FEW_ENVIED,
                        item -> isDisputed(item) || (isEnvied(item) && Long.bitCount(graph.may[item]) <= 2));
        return decision != NONE || groupsGoFirst() ? decision : onWhatIsShared();
    }

    /** The groups alone may refute a cap on the sharings, whichever objects those are. */
    private boolean groupsGoFirst() {
        boolean isCapped = node.cap.maxSharings() < Goal.ANY_SHARINGS;
        return !fewCanBeShared && isCapped != node.bids.contrary && grouping.choose(Agents::first) != NONE;
    }

    /** A small shared object leaves its holders little room, so their other items must still be packed apart. */
    private boolean isBetterAside(int shared) {
        int median = grouping.items()[grouping.items().length / 2];
        return !agreement.isOneAmount(shared, graph.must[shared])
                || (agreement.size(shared) <= agreement.size(median)
                        && (fewCanBeShared || !problem.costs.countsSharings()));
    }

    private long ifAtMost(int most, IntPredicate passes) {
        int count = 0;
        for (int item : grouping.items()) {
            count += !graph.decided(item) && passes.test(item) ? 1 : 0;
        }
        return count <= most ? plain.onObject(passes) : NONE;
    }

    /** Groups take any sharing to be as good as any other. Where that is not so, it matters which objects are shared. */
    private long onWhatIsShared() {
        for (int item : grouping.items()) {
            if (!graph.decided(item)
                    && graph.most[item] > 1
                    && (fewCanBeShared || (!problem.costs.countsSharings() && problem.costs.isUnusual(item)))) {
                long whole = Decision.of(Claim.HOLDERS_AT_MOST, item, 1);
                // A large object is the most useful one to share, unless its value is what sharing costs.
                long first = problem.costs.isByEdge() ? whole : Decision.opposite(whole);
                return graph.fewest[item] > 1 ? plain.onHolders(item) : first;
            }
        }
        return NONE;
    }

    /** Gives an item to a group. Who holds it within the group is left to the relaxation, unless it must stay whole. */
    private long onItem() {
        int chosen = -1;
        double highest = -1;
        for (int item : grouping.items()) {
            double urgency = graph.decided(item) ? -1 : plain.urgency(item) * hindrance(item);
            if (urgency > highest && (graph.most[item] == 1 || !grouping.hasBegun() || hasChoiceOfGroups(item))) {
                highest = urgency;
                chosen = item;
            }
        }
        if (chosen < 0 || !hasChoiceOfGroups(chosen)) {
            return chosen < 0 ? NONE : plain.onHolders(chosen);
        }
        int agent = plain.likeliestHolder(chosen);
        long group = grouping.partOf(agent);
        long like = grouping.partsValuingAs(agent, chosen);
        if ((graph.may[chosen] & ~like) != 0 && (graph.may[chosen] & like & ~group) != 0) {
            return Decision.of(Claim.GOES_TO_LIKE_GROUP, chosen, agent);
        }
        return Decision.of(Agents.several(group) ? Claim.GOES_TO_GROUP : Claim.HOLDS, chosen, agent);
    }

    private boolean hasChoiceOfGroups(int item) {
        return (graph.may[item] & ~grouping.partOf(Agents.first(graph.may[item]))) != 0;
    }

    /** Weighs how much the item, while it is undecided, keeps a packing from saying anything. */
    private double hindrance(int item) {
        if (agreement.isClose
                && (agreement.spansCamps(graph.may[item])
                        || (problem.logWaste == 0 && !agreement.isOneAmount(item, graph.may[item])))) {
            return 1e9;
        }
        if (isDisputed(item) || agreement.isOffGrain(item)) {
            return 8;
        }
        return !isEnvied(item) ? 1 : node.bids.contrary ? 3 : 1e4 * agreement.dissent(item);
    }
}
