package org.minshare.core.search;

/** Bounds on the amounts that disjoint groups of agents take from the pool, in the pool's units. */
public interface PoolBounds {
    PoolBounds NONE = new AtMostOne(0, 0, 0, 0);

    /** Returns bounds on one group alone. */
    static PoolBounds of(long members, long least, long most) {
        return new AtMostOne(1, members, least, most);
    }

    int count();

    long members(int group);

    long least(int group);

    long most(int group);

    /** One group, or none. */
    record AtMostOne(int count, long agents, long low, long high) implements PoolBounds {
        @Override
        public long members(int group) {
            return agents;
        }

        @Override
        public long least(int group) {
            return low;
        }

        @Override
        public long most(int group) {
            return high;
        }
    }
}
