package org.minshare.core.search.pool;

import org.minshare.core.problem.Pool;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PoolBounds;
import org.minshare.core.search.rules.ShareCaps;
import org.minshare.core.search.simplex.Relaxation;

/**
 * Prunes by the most that each agent can take from the pool, their <i>capacity</i>.
 *
 * <p><b>Claim.</b> An agent's share of a pool object is at most their capacity over its amount. An object that no finished
 * group has room for joins as many ungrouped takers as it takes capacities to cover it, which leaves fewer groups.
 *
 * <p><b>No solution is lost</b>, because each capacity is an amount that the relaxation has refuted at this node or above.
 * By the lemma of {@link PoolSplit} each group can be taken to be a tree, and then the takers form one group fewer
 * for each sharing, so the joins of several objects add up.
 *
 * <p><b>Cost:</b> a few solves of the relaxation for each taker, twice along a path.
 */
final class PoolCapacities {
    /** Capacities are found to about this part of an even share. */
    private static final int PRECISION = 128;

    private final Problem problem;
    private final Pool pool;
    private final Groups groups;
    private final PartialGraph graph;
    private final Relaxation relaxation;

    PoolCapacities(Problem problem, Pool pool, Groups groups, PartialGraph graph, Relaxation relaxation) {
        this.problem = problem;
        this.pool = pool;
        this.groups = groups;
        this.graph = graph;
        this.relaxation = relaxation;
    }

    /** Asks the relaxation, by trying each taker as a group alone. No group may have been formed yet. */
    void measure() {
        long[] capacity = groups.capacity.length > 0 ? groups.capacity.clone() : new long[problem.agents];
        long precision = pool.total / problem.agents / PRECISION;
        Relaxation.Mark mark = relaxation.mark();
        long[] reached = new long[capacity.length];
        for (int agent = 0; agent < capacity.length; agent++) {
            reached[agent] = (long) (relaxation.point.poolPart(1L << agent) * (double) pool.total);
        }
        for (long rest = groups.takers; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            long tooMuch = groups.capacity.length > 0 ? capacity[agent] : pool.total + 1;
            for (long stride = precision + 1; tooMuch - reached[agent] > precision + 1; ) {
                long tried = Math.min(reached[agent] + stride, tooMuch - precision - 1);
                double excess =
                        relaxation.excessOfTaking(PoolBounds.of(1L << agent, tried, pool.total)) * (double) pool.total;
                if (excess == 0) {
                    reached[agent] = tried;
                    stride = Math.min(4 * stride, pool.total);
                } else {
                    // The refutation of one amount often holds for much less.
                    tooMuch = Math.min(tried, 1 + (long) Math.max(0, (double) tried - excess));
                }
            }
            capacity[agent] = tooMuch;
            relaxation.undo(mark);
        }
        groups.capacity = capacity;
        capShares(capacity);
    }

    private void capShares(long[] capacity) {
        double[] cap = new double[capacity.length];
        for (int item = 0; item < pool.objects.length && !graph.failed(); item++) {
            for (int agent = 0; agent < cap.length; agent++) {
                cap[agent] = Math.min(1, (double) capacity[agent] / pool.amounts[item]);
            }
            ShareCaps.enforce(graph, pool.objects[item], cap);
        }
    }

    /** Bounds the groups that the ungrouped takers can form, by the objects that no finished group has room for. */
    int mostGroupsLeft() {
        int left = Long.bitCount(groups.ungrouped);
        if (groups.capacity.length == 0 || left == 0) {
            return left;
        }
        long roomiest = 0;
        for (int group = 0; group < groups.count(); group++) {
            long capacity = 0;
            for (long rest = groups.members[group]; rest != 0; rest &= rest - 1) {
                capacity += groups.capacity[Long.numberOfTrailingZeros(rest)];
            }
            roomiest = Math.max(roomiest, Math.min(capacity, groups.high[group]));
        }
        for (int item = 0; item < pool.amounts.length && pool.amounts[item] > roomiest; item++) {
            long uncovered = pool.amounts[item];
            for (long rest = groups.ungrouped; uncovered >= 0; ) {
                if (rest == 0) {
                    return 0;
                }
                int widest = widest(rest);
                uncovered -= groups.capacity[widest];
                left -= rest == groups.ungrouped ? 0 : 1;
                rest &= ~(1L << widest);
            }
        }
        return left;
    }

    int widest(long agents) {
        long[] capacity = groups.capacity;
        int widest = Long.numberOfTrailingZeros(agents);
        for (long rest = agents; rest != 0 && capacity.length > 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            widest = capacity[agent] > capacity[widest] ? agent : widest;
        }
        return widest;
    }
}
