package org.minshare.core.search.rules;

import org.minshare.core.search.PartialGraph;

/**
 * Turns caps on the shares of one object into limits on its holders, for the rules that find such caps.
 *
 * <p><b>Claim.</b> The holders' caps add up to at least 1. So the object needs as many holders as it takes of the largest
 * caps to reach 1; an agent without whom they can't reach 1 holds it; and one with whom they can't, within the most
 * holders allowed, does not.
 *
 * <p><b>No solution is lost</b>, because an object's shares sum to 1 and each is at most its cap. <b>Cost:</b> O(n²).
 */
public final class ShareCaps {
    /** The caps have their safety margin; this one is for adding them up. */
    private static final double WHOLE = 1 - 1e-12;

    private ShareCaps() {}

    public static void enforce(PartialGraph graph, int object, double[] cap) {
        long must = graph.must[object];
        long optional = graph.may[object] & ~must;
        double all = 0;
        double covered = 0;
        for (long rest = graph.may[object]; rest != 0; rest &= rest - 1) {
            double share = cap[Long.numberOfTrailingZeros(rest)];
            all += share;
            covered += (must & Long.lowestOneBit(rest)) != 0 ? share : 0;
        }

        int count = Long.bitCount(must);
        long unused = optional;
        double lastAdded = 0;
        int fewest = covered >= WHOLE ? count : Integer.MAX_VALUE;
        while (count < graph.most[object] && covered - lastAdded < WHOLE) {
            int widest = widest(unused, cap);
            unused &= ~(1L << widest);
            lastAdded = cap[widest];
            covered += lastAdded;
            count++;
            fewest = covered >= WHOLE ? Math.min(fewest, count) : fewest;
        }
        if (covered < WHOLE) {
            graph.fail();
            return;
        }

        long useless = 0;
        long needed = 0;
        for (long rest = optional; rest != 0; rest &= rest - 1) {
            long agent = Long.lowestOneBit(rest);
            double share = cap[Long.numberOfTrailingZeros(rest)];
            useless |= (unused & agent) != 0 && covered - lastAdded + share < WHOLE ? agent : 0;
            needed |= all - share < WHOLE ? agent : 0;
        }
        graph.holdersAtLeast(object, fewest);
        graph.forbid(object, useless);
        graph.require(object, needed);
    }

    private static int widest(long agents, double[] cap) {
        int widest = Long.numberOfTrailingZeros(agents);
        for (long rest = agents; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            widest = cap[agent] > cap[widest] ? agent : widest;
        }
        return widest;
    }
}
