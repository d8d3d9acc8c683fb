package org.minshare.core.search.pool;

import static java.util.Objects.requireNonNull;

import org.minshare.core.problem.Pool;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.rules.WeightBounds;
import org.minshare.core.search.simplex.Relaxation;

/**
 * Divides the {@link Pool} by groups instead of by edges.
 *
 * <p>The <i>takers</i> are the agents who hold part of a pool object, and a <i>group</i> is a connected component of the
 * graph that the takers form with the pool's objects.
 *
 * <p><b>Lemma.</b> A group of k takers has at least k − 1 sharings, and k − 1 are enough for its members to take any
 * amounts that add up to its objects' total.
 *
 * <p><b>Proof.</b> A connected graph on k takers and r objects has at least k + r − 1 edges, and the sharings are the edges
 * less r. Conversely, lay the objects end to end and cut the row where each taker's amount ends: each of the k − 1 cuts
 * adds at most one holder to one object. ∎
 *
 * <p><b>Claim.</b> Only three things matter: who is in which group, how much each group takes, and that the objects can be
 * packed into those amounts in some way. This class branches on the first two, fails a node whose takers can't form as
 * many groups as the cap on sharings demands, and keeps one packing.
 *
 * <p><b>No solution is lost</b> but for equivalent ones. Take an acceptable allocation and any other packing into its groups'
 * amounts. By the lemma every taker can keep their amount with no more sharings. Every agent values a bundle of the pool
 * by its amount alone, so no row changes, and a top bidder for one pool object is one for all, so the weights still serve.
 * If some objects are shunned that last step fails: the groups still bound the sharings, but every packing is searched.
 *
 * <p><b>Cost:</b> O(m) a node, and a {@link Packing} for each set of amounts. <b>Source:</b> the cut is McNaughton's
 * wrap-around rule for preemptive scheduling (1959).
 */
public final class PoolSplit implements PruningRule {
    private final Problem problem;
    private final Groups groups;
    private final PartialGraph graph;
    private final CostCap cap;
    private final WeightBounds weights;
    private final Symmetry symmetry;
    private final Effort effort;

    private final Pool pool;
    private final PoolCapacities capacities;
    private final PoolNeeds needs;
    private final PoolAmounts amounts;

    public PoolSplit(
            Problem problem,
            Groups groups,
            PartialGraph graph,
            CostCap cap,
            WeightBounds weights,
            Symmetry symmetry,
            Effort effort,
            Relaxation relaxation) {
        this.problem = problem;
        this.groups = groups;
        this.graph = graph;
        this.cap = cap;
        this.weights = weights;
        this.symmetry = symmetry;
        this.effort = effort;
        pool = requireNonNull(problem.pool);
        capacities = new PoolCapacities(problem, pool, groups, graph, relaxation);
        needs = new PoolNeeds(problem, pool, groups, graph, relaxation, effort);
        amounts = new PoolAmounts(pool, groups, graph, relaxation, effort);
    }

    public boolean owns(int object) {
        return pool.part[object] > 0 && !groups.packed;
    }

    /** Returns the next question about who takes from the pool, or {@link Decision#NONE}. */
    public long chooseTaker() {
        long undecided = pool.eligible & ~groups.takers & ~groups.abstainers;
        return undecided == 0 ? Decision.NONE : Decision.of(Claim.TAKES, 0, Long.numberOfTrailingZeros(undecided));
    }

    /** Returns the next question about the groups. The takers and all other objects must be decided. */
    public long chooseInPool() {
        if (groups.packed) {
            return Decision.NONE;
        }
        long decision = amounts.choose();
        if (decision != Decision.NONE) {
            return decision;
        }
        if (groups.forming == 0 && groupsStillNeeded() <= 1) {
            return Decision.of(Claim.REST_IS_ONE_GROUP, 0, 0);
        }
        return groups.forming == 0 && Long.bitCount(joiners()) < groups.size
                ? Decision.of(Claim.JOINS, groups.size + 1, capacities.widest(groups.ungrouped))
                : Decision.of(Claim.JOINS, groups.size, capacities.widest(joiners()));
    }

    /** A decision must mean the same when it is replayed under a tighter goal, so it never leans on what was inferred. */
    public void apply(long decision) {
        Claim claim = Decision.claim(decision);
        long number = Decision.number(decision);
        boolean denied = Decision.isDenied(decision);
        switch (claim) {
            case TAKES -> decideTaker((int) number, denied);
            case JOINS -> decideMember(Decision.object(decision), (int) number, denied);
            case AMOUNT_AT_MOST ->
                groups.bound(
                        Decision.object(decision),
                        denied ? pool.sumAtLeast(number + 1) : 0,
                        denied ? pool.total : pool.sumAtMost(number));
            case REST_IS_ONE_GROUP -> {
                groups.complete = !denied;
                groups.atLeast = groups.count() + (denied ? 2 : 1);
            }
            case PLACED -> amounts.place((int) number, denied);
            case HOLDS, HOLDERS_AT_MOST, TOP_BIDDER ->
                throw new IllegalArgumentException(claim + " is not about the pool");
        }
    }

    private void decideTaker(int agent, boolean denied) {
        if (denied) {
            groups.abstainers |= 1L << agent | problem.twins.ofAgent(agent) & ~groups.takers;
            for (int object : pool.objects) {
                graph.forbid(object, groups.abstainers);
            }
        } else {
            groups.takers |= 1L << agent;
            groups.ungrouped |= 1L << agent;
            if (pool.unanimous) {
                weights.topBidderIsAmong(pool.objects[0], 1L << agent);
            }
        }
    }

    private void decideMember(int size, int agent, boolean denied) {
        if (size > groups.size) {
            groups.size = size;
            groups.inLarger = 0;
        }
        if (!denied) {
            groups.forming |= 1L << agent;
            if (Long.bitCount(groups.forming) == groups.size) {
                groups.finishForming(pool.leastFor(groups.forming), pool.mostFor(groups.forming));
            }
        } else if (groups.forming != 0) {
            groups.leftOut |= symmetry.withMirrorImages(agent);
        } else {
            groups.inLarger |= symmetry.withMirrorImages(agent);
        }
    }

    @Override
    public void propagate() {
        if (groups.packed || chooseTaker() != Decision.NONE) {
            return;
        }
        effort.spend(100 + problem.objects);
        if (Math.min(mostGroupsLeft(), capacities.mostGroupsLeft()) < Math.max(1, groupsStillNeeded())
                || groups.anyAmountIsImpossible()
                || (groups.forming == 0 && !groups.complete && !needs.allow(groupsStillNeeded()))) {
            graph.fail();
        } else if (groups.forming == 0) {
            amounts.propagate();
        }
    }

    /**
     * Measures the takers' capacities once the takers are known, and again, with their needs, once every other object is
     * decided. The relaxation must have just been solved. Returns whether it measured.
     */
    public boolean measureCapacities() {
        if (groups.capacityIsFinal || groups.count() > 0 || chooseTaker() != Decision.NONE) {
            return false;
        }
        boolean othersDecided = true;
        for (int object = 0; object < graph.may.length; object++) {
            othersDecided &= owns(object) || graph.decided(object);
        }
        if (groups.capacity.length > 0 && !othersDecided) {
            return false;
        }
        groups.capacityIsFinal = othersDecided;
        capacities.measure();
        if (othersDecided && !graph.failed()) {
            needs.measure();
        }
        return true;
    }

    /** Each group saves one sharing among the takers. */
    private int groupsStillNeeded() {
        int spare = cap.maxSharings();
        for (int object = 0; object < graph.fewest.length; object++) {
            spare -= pool.part[object] > 0 ? 0 : graph.fewest[object] - 1;
        }
        return Math.max(groups.atLeast, Long.bitCount(groups.takers) - spare) - groups.count();
    }

    private int mostGroupsLeft() {
        int left = Long.bitCount(groups.ungrouped);
        if (groups.complete) {
            return Math.min(1, left);
        }
        if (groups.forming != 0 && Long.bitCount(groups.forming | joiners()) < groups.size) {
            return 0;
        }
        int ofThisSize = Long.bitCount(groups.ungrouped & ~groups.inLarger) / groups.size;
        return ofThisSize + (left - ofThisSize * groups.size) / (groups.size + 1);
    }

    private long joiners() {
        return groups.ungrouped & ~groups.inLarger & ~groups.forming & ~groups.leftOut;
    }
}
