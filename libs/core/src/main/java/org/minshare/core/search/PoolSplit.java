package org.minshare.core.search;

import org.minshare.core.problem.Pool;
import org.minshare.core.search.Decision.Claim;

/**
 * Divides the {@link Pool} by groups instead of by edges.
 *
 * <p>Among k takers who are connected through the pool there are at least k − 1 sharings, and with k − 1 they can
 * divide their objects in any amounts. So what matters is only who is in which group, how much each group takes, and
 * that the objects can be packed into those amounts in some way. This branches on the first two, lets the relaxation
 * judge them, and keeps one packing. That skips the countless graphs that differ only inside the groups.
 *
 * <p>If some objects are shunned, the groups still bound the sharings, but each packing of them is searched.
 */
final class PoolSplit {
    private final Node node;
    private final Pool pool;
    private final PartialGraph graph;
    private final PoolCapacities capacities;
    private final PoolNeeds needs;
    private final PoolAmounts amounts;

    PoolSplit(Node node, Pool pool) {
        this.node = node;
        this.pool = pool;
        graph = node.graph;
        capacities = new PoolCapacities(node, pool);
        needs = new PoolNeeds(node, pool);
        amounts = new PoolAmounts(node, pool);
    }

    boolean owns(int object) {
        return pool.part[object] > 0 && !groups().packed;
    }

    /** Returns the next question about who takes from the pool, or {@link Branching#NONE}. */
    long chooseTaker() {
        long undecided = pool.eligible & ~groups().takers & ~groups().abstainers;
        return undecided == 0 ? Branching.NONE : Decision.of(Claim.TAKES, 0, Long.numberOfTrailingZeros(undecided));
    }

    /** Returns the next question about the groups. The takers and all other objects must be decided. */
    long chooseInPool() {
        Groups groups = groups();
        if (groups.packed) {
            return Branching.NONE;
        }
        long decision = amounts.choose();
        if (decision != Branching.NONE) {
            return decision;
        }
        if (groups.forming == 0 && groupsStillNeeded() <= 1) {
            return Decision.of(Claim.REST_IS_ONE_GROUP, 0, 0);
        }
        return groups.forming == 0 && Long.bitCount(joiners(groups)) < groups.size
                ? Decision.of(Claim.JOINS, groups.size + 1, capacities.widest(groups.ungrouped))
                : Decision.of(Claim.JOINS, groups.size, capacities.widest(joiners(groups)));
    }

    /** A decision must mean the same when it is replayed under a tighter goal, so it never leans on what was inferred. */
    void apply(long decision) {
        Claim claim = Decision.claim(decision);
        long number = Decision.number(decision);
        boolean denied = Decision.isDenied(decision);
        Groups groups = groups();
        switch (claim) {
            case TAKES -> decideTaker(groups, (int) number, denied);
            case JOINS -> decideMember(groups, Decision.object(decision), (int) number, denied);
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
            case HOLDS, HOLDERS_AT_MOST -> throw new IllegalArgumentException(claim + " is not about the pool");
        }
    }

    private void decideTaker(Groups groups, int agent, boolean denied) {
        if (denied) {
            groups.abstainers |= 1L << agent | node.problem.twins.ofAgent(agent) & ~groups.takers;
            for (int object : pool.objects) {
                graph.forbid(object, groups.abstainers);
            }
        } else {
            groups.takers |= 1L << agent;
            groups.ungrouped |= 1L << agent;
            if (pool.unanimous) {
                node.weights.topBidderIsAmong(pool.objects[0], 1L << agent);
            }
        }
    }

    private void decideMember(Groups groups, int size, int agent, boolean denied) {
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
            groups.leftOut |= node.symmetry.withMirrorImages(agent);
        } else {
            groups.inLarger |= node.symmetry.withMirrorImages(agent);
        }
    }

    void propagate() {
        Groups groups = groups();
        if (groups.packed || chooseTaker() != Branching.NONE) {
            return;
        }
        node.effort.spend(100 + node.problem.objects);
        if (Math.min(mostGroupsLeft(groups), capacities.mostGroupsLeft()) < Math.max(1, groupsStillNeeded())
                || groups.anyAmountIsImpossible()
                || (groups.forming == 0 && !groups.complete && !needs.allow(groupsStillNeeded()))) {
            graph.fail();
        } else if (groups.forming == 0) {
            amounts.propagate();
        }
    }

    /** Measures what each taker can take once they are known, and again, with their needs, before grouping. Returns whether it did. */
    boolean measureCapacities() {
        Groups groups = groups();
        if (groups.capacityIsFinal || groups.count() > 0 || chooseTaker() != Branching.NONE) {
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
        Groups groups = groups();
        int spare = node.cap.maxSharings();
        for (int object = 0; object < graph.fewest.length; object++) {
            spare -= pool.part[object] > 0 ? 0 : graph.fewest[object] - 1;
        }
        return Math.max(groups.atLeast, Long.bitCount(groups.takers) - spare) - groups.count();
    }

    private static int mostGroupsLeft(Groups groups) {
        int left = Long.bitCount(groups.ungrouped);
        if (groups.complete) {
            return Math.min(1, left);
        }
        if (groups.forming != 0 && Long.bitCount(groups.forming | joiners(groups)) < groups.size) {
            return 0;
        }
        int ofThisSize = Long.bitCount(groups.ungrouped & ~groups.inLarger) / groups.size;
        return ofThisSize + (left - ofThisSize * groups.size) / (groups.size + 1);
    }

    private static long joiners(Groups groups) {
        return groups.ungrouped & ~groups.inLarger & ~groups.forming & ~groups.leftOut;
    }

    private Groups groups() {
        return node.rows.groups;
    }
}
