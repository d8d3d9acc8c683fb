package org.minshare.core.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.PaymentLimit;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;
import org.minshare.model.WayOut;

/**
 * The question whether an infeasible instance has a division after some concessions.
 *
 * @param concessions gentlest first
 * @param wastePercent the waste that is allowed, if that is one of them, and otherwise 0
 */
public record Trial(List<Concession> concessions, int wastePercent) {
    private static final List<Integer> WASTE_PERCENTS = List.of(1, 2, 5, 10, 20, 50, 90);

    /** Allows the most waste that is ever offered, if waste is among the concessions. */
    static Trial of(List<Concession> concessions) {
        return new Trial(concessions, concessions.contains(Concession.WASTE) ? Collections.max(WASTE_PERCENTS) : 0);
    }

    /** Returns the percentages that are offered and are more than the instance allows, rising. */
    static List<Integer> wastesAbove(Instance instance) {
        return WASTE_PERCENTS.stream()
                .filter(percent -> Rational.of(percent, 100).compareTo(instance.maxWaste()) > 0)
                .toList();
    }

    WayOut asWayOut(Rational paymentLimit) {
        return new WayOut(concessions.stream()
                .map(concession -> concession.asChange(paymentLimit, wastePercent))
                .toList());
    }

    /**
     * Returns the instance to search. Any division will do, except that it should share as few indivisible objects as it
     * can and, where payments are the concession, pay as little as it can.
     */
    Instance applyTo(Instance instance) {
        Instance unpaid = new Trial(
                        concessions.stream()
                                .filter(concession -> concession != Concession.PAYMENTS)
                                .toList(),
                        wastePercent)
                .asWayOut(Rational.ZERO)
                .applyTo(instance);
        Map<String, Rational> costs = new HashMap<>();
        for (int object = 0; object < instance.objectCount(); object++) {
            costs.put(instance.objects().get(object), instance.isIndivisible(object) ? Rational.ONE : Rational.ZERO);
        }
        Instance.Builder builder = unpaid.toBuilder()
                .tieBreak(TieBreak.FIRST)
                .objective(Objective.SHARED_OBJECTS)
                .sharingCosts(costs);
        return concessions.contains(Concession.PAYMENTS)
                ? builder.paymentLimits(PaymentLimit.UNLIMITED)
                        .paymentRule(PaymentRule.LEAST)
                        .build()
                : builder.paymentRule(PaymentRule.EVEN).build();
    }
}
