package org.minshare.core.market;

import java.util.ArrayList;
import java.util.List;
import org.minshare.core.weights.Agents;
import org.minshare.model.Rational;

/** Finds and cancels the cycles in a graph of agents and what they hold. */
public final class Cycles {
    private Cycles() {}

    /** Says whether the graph with these holders per object has a cycle. */
    public static boolean exist(long[] holders) {
        return twoCore(holders) != 0;
    }

    /** Passes money around each cycle until an edge vanishes. What each agent holds costs the same as before. */
    static void cancel(List<TiedObjects> ties) {
        long[] holders = new long[ties.size()];
        while (true) {
            for (int index = 0; index < holders.length; index++) {
                holders[index] = ties.get(index).holders();
            }
            long twoCore = twoCore(holders);
            if (twoCore == 0) {
                return;
            }
            cancelOne(ties, twoCore);
        }
    }

    /** Returns the agents of the graph's 2-core: those who remain when leaves are removed until none is left. */
    private static long twoCore(long[] holders) {
        long twoCore = -1;
        while (true) {
            long once = 0;
            long twice = 0;
            for (long group : holders) {
                if (Agents.several(group & twoCore)) {
                    twice |= once & group;
                    once |= group & twoCore;
                }
            }
            if (twice == twoCore || twice == 0) {
                return twice;
            }
            twoCore = twice;
        }
    }

    private static void cancelOne(List<TiedObjects> ties, long twoCore) {
        List<Integer> agents = new ArrayList<>();
        List<TiedObjects> steps = new ArrayList<>();
        int agent = Agents.first(twoCore);
        while (!agents.contains(agent)) {
            agents.add(agent);
            for (TiedObjects tie : ties) {
                long others = tie.holders() & twoCore & ~Agents.only(agent);
                boolean cameBy = !steps.isEmpty() && steps.get(steps.size() - 1).equals(tie);
                if (others != 0 && Agents.has(tie.holders(), agent) && !cameBy) {
                    steps.add(tie);
                    agent = Agents.first(others);
                    break;
                }
            }
        }
        int start = agents.indexOf(agent);
        if (steps.get(start).equals(steps.get(steps.size() - 1))) {
            // The walk left this agent by the objects that it came back by, so the cycle leaves the agent out.
            start++;
        }
        agents.add(agents.get(start));
        Rational money = steps.get(start).capacity(agents.get(start), agents.get(start + 1));
        for (int step = start + 1; step < steps.size(); step++) {
            money = money.min(steps.get(step).capacity(agents.get(step), agents.get(step + 1)));
        }
        for (int step = start; step < steps.size(); step++) {
            steps.get(step).pass(agents.get(step), agents.get(step + 1), money);
        }
    }
}
