package org.minshare.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.Stop;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Allocation;
import org.minshare.model.Rational;

/**
 * Shares tied objects among their highest bidders, so that as much of the demand is met as the weights allow. It is a
 * maximum flow of money, by shortest augmenting paths, from agents who hold more than they demand to those who hold less.
 */
final class MoneyFlow {
    private final Valuation values;
    private final long[] winners;
    private final List<TiedObjects> ties = new ArrayList<>();

    /** What each agent's bundle costs beyond their demand. */
    private final Rational[] excess;

    MoneyFlow(Valuation values, Demand[] demands, Rational[] weights, long[] winners) {
        this.values = values;
        this.winners = winners;
        excess = new Rational[weights.length];
        Rational[] utilities = new Rational[weights.length];
        Arrays.fill(utilities, Rational.ZERO);
        Map<Long, TiedObjects> goods = new HashMap<>();
        Map<Long, TiedObjects> bads = new HashMap<>();
        for (int object = 0; object < winners.length; object++) {
            int holder = Agents.first(winners[object]);
            utilities[holder] = utilities[holder].add(values.value(holder, object));
            if (isTied(object)) {
                boolean good = values.sign(object) > 0;
                Map<Long, TiedObjects> byBidders = good ? goods : bads;
                TiedObjects tie = byBidders.get(winners[object]);
                if (tie == null) {
                    tie = new TiedObjects(values, winners[object], good, weights);
                    byBidders.put(winners[object], tie);
                    ties.add(tie);
                }
                tie.add(object);
            }
        }
        for (TiedObjects tie : ties) {
            tie.giveToFirstBidder();
        }
        for (int agent = 0; agent < weights.length; agent++) {
            excess[agent] = utilities[agent]
                    .subtract(demands[agent].utility())
                    .multiply(weights[agent])
                    .subtract(demands[agent].income());
        }
    }

    /** Returns the agents who are still short, with all who could pass them money; none if every demand is met. */
    long balance(Stop stop) {
        int[] next = new int[excess.length];
        while (true) {
            stop.check();
            long reached = searchBackFromDeficits(next);
            long source = reached & withExcess(1);
            if (source == 0) {
                return reached;
            }
            augment(Agents.first(source), next);
        }
    }

    Allocation allocation() {
        Cycles.cancel(ties);
        Rational[][] shares = new Rational[excess.length][winners.length];
        for (Rational[] row : shares) {
            Arrays.fill(row, Rational.ZERO);
        }
        for (int object = 0; object < winners.length; object++) {
            if (!isTied(object)) {
                shares[Agents.first(winners[object])][object] = Rational.ONE;
            }
        }
        for (TiedObjects tie : ties) {
            tie.divide(shares);
        }
        return Allocation.of(shares);
    }

    private boolean isTied(int object) {
        return values.sign(object) != 0 && Agents.several(winners[object]);
    }

    /** Searches breadth first until it meets an excess, and notes each agent's next step toward someone short. */
    private long searchBackFromDeficits(int[] next) {
        long sources = withExcess(1);
        long reached = withExcess(-1);
        long frontier = reached;
        while (frontier != 0 && (reached & sources) == 0) {
            long before = reached;
            for (TiedObjects tie : ties) {
                long payees = tie.payees() & frontier;
                if (payees != 0) {
                    for (long rest = tie.payers() & ~reached; rest != 0; rest &= rest - 1) {
                        next[Agents.first(rest)] = Agents.first(payees);
                    }
                    reached |= tie.payers();
                }
            }
            frontier = reached & ~before;
        }
        return reached;
    }

    private void augment(int source, int[] next) {
        Rational money = excess[source];
        int sink = source;
        for (; excess[sink].signum() >= 0; sink = next[sink]) {
            money = capacity(sink, next[sink], money);
        }
        money = money.min(excess[sink].negate());
        for (int from = source; from != sink; from = next[from]) {
            Rational left = money;
            for (int index = 0; !left.isZero(); index++) {
                Rational room = ties.get(index).capacity(from, next[from]);
                if (!room.isZero()) {
                    Rational part = left.min(room);
                    ties.get(index).pass(from, next[from], part);
                    left = left.subtract(part);
                }
            }
        }
        excess[source] = excess[source].subtract(money);
        excess[sink] = excess[sink].add(money);
    }

    private Rational capacity(int from, int to, Rational wanted) {
        Rational capacity = Rational.ZERO;
        for (TiedObjects tie : ties) {
            Rational room = tie.capacity(from, to);
            if (!room.isZero()) {
                capacity = capacity.add(room);
                if (capacity.compareTo(wanted) >= 0) {
                    return wanted;
                }
            }
        }
        return capacity;
    }

    private long withExcess(int sign) {
        long agents = 0;
        for (int agent = 0; agent < excess.length; agent++) {
            agents |= excess[agent].signum() == sign ? Agents.only(agent) : 0;
        }
        return agents;
    }
}
