package org.minshare.core.search;

import org.minshare.core.problem.Pool;

/** Prunes by the most that each agent can take from the pool: a larger object ties several agents together. */
final class PoolCapacities {
    /** Capacities are found to about this part of an even share. */
    private static final int PRECISION = 128;

    private final Node node;
    private final Pool pool;

    PoolCapacities(Node node, Pool pool) {
        this.node = node;
        this.pool = pool;
    }

    /** Asks the relaxation, by trying each taker as a group alone. No group may have been formed yet. */
    void measure() {
        Groups groups = node.rows.groups;
        long[] capacity = groups.capacity.length > 0 ? groups.capacity.clone() : new long[node.problem.agents];
        long precision = pool.total / node.problem.agents / PRECISION;
        Relaxation.Mark mark = node.relaxation.mark();
        long[] reached = new long[capacity.length];
        for (int agent = 0; agent < capacity.length; agent++) {
            reached[agent] = (long) (node.relaxation.point.poolPart(1L << agent) * (double) pool.total);
        }
        for (long rest = groups.takers; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            long tooMuch = groups.capacity.length > 0 ? capacity[agent] : pool.total + 1;
            for (long stride = precision + 1; tooMuch - reached[agent] > precision + 1; ) {
                long tried = Math.min(reached[agent] + stride, tooMuch - precision - 1);
                if (canTake(agent, tried)) {
                    reached[agent] = tried;
                    stride = Math.min(4 * stride, pool.total);
                } else {
                    tooMuch = tooMuchBelow(tried);
                }
            }
            capacity[agent] = tooMuch;
            node.relaxation.undo(mark);
        }
        node.rows.groups = groups;
        groups.capacity = capacity;
        capShares(capacity);
    }

    private boolean canTake(int agent, long amount) {
        node.rows.groups = Groups.single(1L << agent, amount, pool.total);
        return node.relaxation.solve() != Relaxation.Outcome.REFUTED;
    }

    /** The refutation of one amount often holds for much less. */
    private long tooMuchBelow(long refuted) {
        double excess = node.relaxation.shortfall(node.rows.firstGroup) * (double) pool.total;
        return Math.min(refuted, 1 + (long) Math.max(0, (double) refuted - excess));
    }

    private void capShares(long[] capacity) {
        double[] cap = new double[capacity.length];
        for (int item = 0; item < pool.objects.length && !node.graph.failed(); item++) {
            for (int agent = 0; agent < cap.length; agent++) {
                cap[agent] = Math.min(1, (double) capacity[agent] / pool.amounts[item]);
            }
            ShareCaps.enforce(node.graph, pool.objects[item], cap);
        }
    }

    /** Bounds the groups that the ungrouped takers can form, by the objects that no finished group has room for. */
    int mostGroupsLeft() {
        Groups groups = node.rows.groups;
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
        long[] capacity = node.rows.groups.capacity;
        int widest = Long.numberOfTrailingZeros(agents);
        for (long rest = agents; rest != 0 && capacity.length > 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            widest = capacity[agent] > capacity[widest] ? agent : widest;
        }
        return widest;
    }
}
