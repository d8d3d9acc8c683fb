package org.minshare.core.pareto;

import static org.minshare.input.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import org.minshare.core.Stop;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Rational;

/** Checks and values an allocation that a user gave. */
final class Shares {
    private Shares() {}

    /** Refuses shares of the wrong shape, below 0, not summing to 1, or held by an agent who is not eligible. */
    static void check(Instance instance, Allocation allocation, Stop stop) {
        if (allocation.agentCount() != instance.agentCount() || allocation.objectCount() != instance.objectCount()) {
            throw new InvalidInputException(
                    "allocation: found %s rows of %s shares. Give a row for each of the %s agents, with a share of each of the %s objects."
                            .formatted(
                                    allocation.agentCount(),
                                    allocation.objectCount(),
                                    instance.agentCount(),
                                    instance.objectCount()));
        }
        for (int object = 0; object < instance.objectCount(); object++) {
            stop.check();
            Rational total = Rational.ZERO;
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                Rational share = allocation.share(agent, object);
                if (share.signum() < 0) {
                    throw new InvalidInputException("allocation[%s][%s]: %s has %s of %s. A share must be from 0 to 1."
                            .formatted(
                                    agent,
                                    object,
                                    quote(instance.agents().get(agent)),
                                    share,
                                    quote(instance.objects().get(object))));
                }
                if (share.signum() > 0 && !instance.isEligible(agent, object)) {
                    throw new InvalidInputException(
                            "allocation[%s][%s]: %s has a share of %s, but is not eligible for it. Give it to someone who is, or change \"eligible\"."
                                    .formatted(
                                            agent,
                                            object,
                                            quote(instance.agents().get(agent)),
                                            quote(instance.objects().get(object))));
                }
                total = total.add(share);
            }
            if (!total.equals(Rational.ONE)) {
                throw new InvalidInputException(
                        "allocation: the shares of %s sum to %s. They must sum to exactly 1; write a third as \"1/3\"."
                                .formatted(quote(instance.objects().get(object)), total));
            }
        }
    }

    /** Refuses payments that are not one per agent, or do not sum to 0. */
    static void checkPayments(Instance instance, List<Rational> payments) {
        if (payments.size() != instance.agentCount()) {
            throw new InvalidInputException(
                    "payments: found %s amounts. Give one for each of the %s agents: what they receive, or a negative amount for one who pays."
                            .formatted(payments.size(), instance.agentCount()));
        }
        Rational total = payments.stream().reduce(Rational.ZERO, Rational::add);
        if (!total.isZero()) {
            throw new InvalidInputException(
                    "payments: they sum to %s. They must sum to exactly 0, with a negative amount for each agent who pays."
                            .formatted(total));
        }
    }

    static List<Rational> utilities(Instance instance, Allocation allocation, Stop stop) {
        List<Rational> utilities = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            utilities.add(new Bundle(allocation, agent, Rational.ZERO).worth(instance, agent, stop));
        }
        return List.copyOf(utilities);
    }
}
