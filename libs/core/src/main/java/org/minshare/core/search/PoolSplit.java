package org.minshare.core.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.problem.Pool;
import org.minshare.core.search.Decision.Claim;

/**
 * Divides the {@link Pool} by groups instead of by edges.
 *
 * <p>Among k takers who are connected through the pool there are at least k − 1 sharings, and with k − 1 they can
 * divide their objects in any amounts. So what matters is only who is in which group, how much each group takes, and
 * that the objects can be packed into those amounts in some way. This branches on the first two, lets the relaxation
 * judge them, and keeps one packing. That skips the countless graphs that differ only inside the groups.
 */
final class PoolSplit {
    private final Node node;
    private final Pool pool;
    private final PartialGraph graph;
    private final PoolCapacities capacities;
    private final Map<List<Long>, Boolean> packable = new HashMap<>();

    PoolSplit(Node node, Pool pool) {
        this.node = node;
        this.pool = pool;
        graph = node.graph;
        capacities = new PoolCapacities(node, pool);
    }

    boolean owns(int object) {
        return pool.part[object] > 0 && !groups().packed;
    }

    /** Returns the next question about who takes from the pool, or {@link Branching#NONE}. */
    long chooseTaker() {
        long undecided = node.problem.eligible[pool.objects[0]] & ~groups().takers & ~groups().abstainers;
        return undecided == 0 ? Branching.NONE : Decision.of(Claim.TAKES, 0, Long.numberOfTrailingZeros(undecided));
    }

    /** Returns the next question about the groups. The takers and all other objects must be decided. */
    long chooseInPool() {
        Groups groups = groups();
        if (groups.packed) {
            return Branching.NONE;
        }
        if (groups.complete) {
            return Decision.of(Claim.PLACED, 0, Long.numberOfTrailingZeros(~groups.notNext));
        }
        if (groups.amountIsOpen()) {
            return chooseAmount(groups);
        }
        if (groups.forming == 0 && groupsStillNeeded() <= 1) {
            return Decision.of(Claim.REST_IS_ONE_GROUP, 0, 0);
        }
        return groups.forming == 0 && Long.bitCount(joiners(groups)) < groups.size
                ? Decision.of(Claim.JOINS, groups.size + 1, capacities.widest(groups.ungrouped))
                : Decision.of(Claim.JOINS, groups.size, capacities.widest(joiners(groups)));
    }

    private long chooseAmount(Groups groups) {
        int latest = groups.count() - 1;
        long high = groups.high[latest];
        double wanted = node.relaxation.point.poolPart(groups.members[latest]) * (double) pool.total;
        long below = Math.max(groups.low[latest], pool.sumAtMost((long) Math.min(wanted + 0.01, (double) high)));
        return below == high
                ? Decision.opposite(Decision.of(Claim.AMOUNT_AT_MOST, 0, high - 1))
                : Decision.of(Claim.AMOUNT_AT_MOST, 0, below);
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
                groups.boundLatest(
                        denied ? pool.sumAtLeast(number + 1) : 0, denied ? pool.total : pool.sumAtMost(number));
            case REST_IS_ONE_GROUP -> {
                groups.complete = !denied;
                groups.atLeast = groups.count() + (denied ? 2 : 1);
            }
            case PLACED -> place(groups, (int) number, denied);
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
            node.weights.topBidderIsAmong(pool.objects[0], 1L << agent);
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

    private void place(Groups groups, int group, boolean denied) {
        if (denied) {
            long[] room = room(groups);
            for (int alike = 0; alike < room.length; alike++) {
                groups.notNext |= room[alike] == room[group] ? 1L << alike : 0;
            }
        } else {
            groups.placed = Arrays.copyOf(groups.placed, groups.placed.length + 1);
            groups.placed[groups.placed.length - 1] = group;
            groups.notNext = 0;
        }
    }

    void propagate() {
        Groups groups = groups();
        if (groups.packed || chooseTaker() != Branching.NONE) {
            return;
        }
        node.effort.spend(100 + node.problem.objects);
        int latest = groups.count() - 1;
        if (Math.min(mostGroupsLeft(groups), capacities.mostGroupsLeft()) < Math.max(1, groupsStillNeeded())
                || (latest >= 0 && groups.low[latest] > groups.high[latest])) {
            graph.fail();
        } else if (groups.complete) {
            pack(groups);
        } else if (latest >= 0 && !groups.amountIsOpen() && groups.forming == 0 && !mayBePacked(room(groups))) {
            graph.fail();
        }
    }

    /** Measures what each taker can take, once they are known and again before grouping. Returns whether it did. */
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

    private boolean mayBePacked(long[] room) {
        return room[room.length - 1] > 0
                && packable.computeIfAbsent(
                        Arrays.stream(room).sorted().boxed().toList(),
                        unused -> !Packing.pack(pool.amounts, room, node.effort).impossible());
    }

    /** Where a packing is too hard to settle at once, the search places the largest object and asks again. */
    private void pack(Groups groups) {
        int placed = groups.placed.length;
        if (Long.bitCount(groups.notNext) > groups.count()) {
            graph.fail();
            return;
        }
        if (groups.notNext != 0) {
            return;
        }
        Packing.Answer answer =
                Packing.pack(Arrays.copyOfRange(pool.amounts, placed, pool.amounts.length), room(groups), node.effort);
        int[] groupOf = answer.binOf();
        if (answer.impossible()) {
            graph.fail();
        } else if (groupOf != null) {
            groups.packed = true;
            for (int item = 0; item < pool.objects.length; item++) {
                int group = item < placed ? groups.placed[item] : groupOf[item - placed];
                graph.forbid(pool.objects[item], ~(group < groups.count() ? groups.members[group] : groups.ungrouped));
            }
        }
    }

    /** Returns what each group has yet to be given, with the ungrouped takers last. */
    private long[] room(Groups groups) {
        long[] room = Arrays.copyOf(groups.low, groups.count() + 1);
        room[groups.count()] = pool.total - Arrays.stream(groups.low).sum();
        for (int item = 0; item < groups.placed.length; item++) {
            room[groups.placed[item]] -= pool.amounts[item];
        }
        return room;
    }

    private Groups groups() {
        return node.rows.groups;
    }
}
