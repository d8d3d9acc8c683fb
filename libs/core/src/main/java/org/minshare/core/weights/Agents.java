package org.minshare.core.weights;

import java.util.Random;

/** Sets of agents, as masks with a bit per agent. Walk one with {@code rest &= rest - 1} and {@link #first}. */
public final class Agents {
    private Agents() {}

    public static long only(int agent) {
        return 1L << agent;
    }

    public static boolean has(long agents, int agent) {
        return (agents >>> agent & 1) != 0;
    }

    /** Returns whether the set has both agents or neither. */
    public static boolean areOnOneSide(long agents, int agent, int other) {
        return has(agents, agent) == has(agents, other);
    }

    public static int first(long agents) {
        return Long.numberOfTrailingZeros(agents);
    }

    public static boolean several(long agents) {
        return (agents & (agents - 1)) != 0;
    }

    /** Draws one of the agents, of whom there must be some. */
    public static int any(long agents, Random random) {
        long rest = agents;
        for (int skipped = random.nextInt(Long.bitCount(agents)); skipped > 0; skipped--) {
            rest &= rest - 1;
        }
        return first(rest);
    }
}
