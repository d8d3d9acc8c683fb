package org.minshare.core.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.pareto.Trade.Transfer;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.core.weights.WeightLimits;
import org.minshare.model.Allocation;
import org.minshare.model.Rational;

/** The two kinds of trade, one of which improves every allocation that is not fPO. */
final class Trades {
    private Trades() {}

    /** Returns the gift of a share that its holder doesn't want to someone who wants it or doesn't mind it, if any. */
    static @Nullable Trade toATaker(Valuation values, Allocation allocation, long[] holders) {
        for (int object = 0; object < holders.length; object++) {
            long misplaced = holders[object] & ~values.takers(object);
            if (misplaced != 0) {
                int giver = Agents.first(misplaced);
                int taker = Agents.first(values.takers(object));
                return trade(values, List.of(new Transfer(giver, taker, object, allocation.share(giver, object))));
            }
        }
        return null;
    }

    /**
     * Returns the largest trade around a cycle of limits whose product is below 1. Each agent passes on exactly what
     * they gain, and the first gets back more than they put in.
     */
    static Trade around(List<Integer> cycle, WeightLimits limits, Valuation values, Allocation allocation) {
        List<Transfer> steps = new ArrayList<>();
        Rational loss = Rational.ONE;
        for (int step = 0; step < cycle.size(); step++) {
            int loser = cycle.get(step);
            int gainer = cycle.get((step + 1) % cycle.size());
            int object = limits.object(loser, gainer);
            Rational share = loss.divide(values.value(loser, object).abs());
            loss = share.multiply(values.value(gainer, object).abs());
            append(
                    steps,
                    values.sign(object) > 0
                            ? new Transfer(loser, gainer, object, share)
                            : new Transfer(gainer, loser, object, share));
        }
        Rational size = steps.stream()
                .map(step -> allocation.share(step.from(), step.object()).divide(step.share()))
                .reduce(Rational::min)
                .orElseThrow();
        return trade(
                values,
                steps.stream()
                        .map(step -> new Transfer(
                                step.from(),
                                step.to(),
                                step.object(),
                                step.share().multiply(size)))
                        .toList());
    }

    /** Leaves out an agent who would only pass the same share along. */
    private static void append(List<Transfer> steps, Transfer next) {
        int last = steps.size() - 1;
        if (last < 0 || steps.get(last).object() != next.object()) {
            steps.add(next);
            return;
        }
        Transfer before = steps.get(last);
        steps.set(
                last,
                before.to() == next.from()
                        ? new Transfer(before.from(), next.to(), next.object(), next.share())
                        : new Transfer(next.from(), before.to(), next.object(), next.share()));
    }

    private static Trade trade(Valuation values, List<Transfer> transfers) {
        Rational[] gains = new Rational[values.agentCount()];
        Arrays.fill(gains, Rational.ZERO);
        for (Transfer transfer : transfers) {
            gains[transfer.from()] = gains[transfer.from()].subtract(
                    transfer.share().multiply(values.value(transfer.from(), transfer.object())));
            gains[transfer.to()] =
                    gains[transfer.to()].add(transfer.share().multiply(values.value(transfer.to(), transfer.object())));
        }
        return new Trade(transfers, List.of(gains));
    }
}
