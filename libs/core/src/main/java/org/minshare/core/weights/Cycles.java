package org.minshare.core.weights;

import java.util.ArrayList;
import java.util.List;
import org.minshare.model.Rational;

/** Finds and cancels the cycles in a graph of agents and what they hold. */
public final class Cycles {
    private Cycles() {}

    /** Says whether the graph with these holders per object has a cycle. */
    public static boolean exist(long[] holders) {
        return core(holders) != 0;
    }

    /** Passes money around each cycle until an edge vanishes. What each agent holds costs the same as before. */
    static void cancel(List<Lot> lots) {
        long[] holders = new long[lots.size()];
        while (true) {
            for (int lot = 0; lot < holders.length; lot++) {
                holders[lot] = lots.get(lot).holders();
            }
            long core = core(holders);
            if (core == 0) {
                return;
            }
            cancelOne(lots, core);
        }
    }

    /** Strips leaves until none is left, and returns the agents who remain. */
    private static long core(long[] holders) {
        long core = -1;
        while (true) {
            long once = 0;
            long twice = 0;
            for (long group : holders) {
                if (Agents.several(group & core)) {
                    twice |= once & group;
                    once |= group & core;
                }
            }
            if (twice == core || twice == 0) {
                return twice;
            }
            core = twice;
        }
    }

    private static void cancelOne(List<Lot> lots, long core) {
        List<Integer> agents = new ArrayList<>();
        List<Lot> steps = new ArrayList<>();
        int agent = Agents.first(core);
        while (!agents.contains(agent)) {
            agents.add(agent);
            for (Lot lot : lots) {
                long others = lot.holders() & core & ~Agents.only(agent);
                boolean cameBy = !steps.isEmpty() && steps.get(steps.size() - 1).equals(lot);
                if (others != 0 && Agents.has(lot.holders(), agent) && !cameBy) {
                    steps.add(lot);
                    agent = Agents.first(others);
                    break;
                }
            }
        }
        int start = agents.indexOf(agent);
        if (steps.get(start).equals(steps.get(steps.size() - 1))) {
            // The walk left this agent by the lot that it came back by, so the cycle closes at the lot.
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
