package org.minshare.model;

import static org.minshare.core.input.Wording.quote;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.minshare.core.input.Limits;

/** What makes an instance valid. */
final class InstanceRules {
    private InstanceRules() {}

    static void checkShape(List<List<Rational>> values) {
        if (values.isEmpty() || values.get(0).isEmpty()) {
            throw refusal("values: found none. Give a row per agent, with an entry per object.");
        }
        int objects = values.get(0).size();
        Limits.checkSize(values.size(), objects);
        for (int agent = 1; agent < values.size(); agent++) {
            if (values.get(agent).size() != objects) {
                throw refusal(
                        "values[%s]: row %s has %s entries, but row 1 has %s. Every row needs one entry per object.",
                        agent, agent + 1, values.get(agent).size(), objects);
            }
        }
    }

    static void checkOptions(Instance instance, Names agents, Names objects) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (instance.entitlement(agent).signum() <= 0) {
                throw refusal(
                        "entitlements: %s has %s. An entitlement must be above 0.",
                        quote(agents.list().get(agent)), instance.entitlement(agent));
            }
        }
        checkSharingCosts(instance);
        instance.agentsWithMinimum().forEach(name -> agents.indexOf("minUtilities", name));
        checkConstraints(instance.constraints(), agents, objects);
        checkMaxNash(instance);
        Duration limit = instance.timeLimit();
        if (limit.isNegative() || limit.isZero() || limit.compareTo(Limits.TIME_LIMIT) > 0) {
            throw refusal(
                    "timeLimitSeconds: found %s. It must be above 0, and the limit is %s (24 hours).",
                    limit.getSeconds() + limit.getNano() / 1e9, Limits.TIME_LIMIT.toSeconds());
        }
    }

    /** Many short fractions can add up to one with millions of digits, on which every later step would hang. */
    static void checkSum(String place, Rational sum) {
        if (!sum.isInteger() && sum.denominator().bitLength() > Limits.DENOMINATOR_BITS) {
            throw refusal(
                    "%s: the fractions have no common denominator within the limit of 3,000 digits."
                            + " Round them to decimals.",
                    place);
        }
    }

    private static void checkSharingCosts(Instance instance) {
        Rational sum = Rational.ZERO;
        if (instance.hasSharingCosts() && instance.objective() == Objective.MAX_SHARERS) {
            throw refusal("sharingCosts: the objective max-sharers has no term per object to multiply."
                    + " Remove sharingCosts, or choose another objective.");
        }
        for (int object = 0; object < instance.objectCount(); object++) {
            if (instance.sharingCost(object).signum() < 0) {
                throw refusal(
                        "sharingCosts: %s has %s. A cost must be 0 or more.",
                        quote(instance.objects().get(object)), instance.sharingCost(object));
            }
            sum = sum.add(instance.sharingCost(object));
            checkSum("sharingCosts", sum);
        }
    }

    private static void checkConstraints(List<Constraint> constraints, Names agents, Names objects) {
        if (constraints.size() > Limits.CONSTRAINTS) {
            throw refusal("constraints: found %s. The limit is 1,000 constraints.", constraints.size());
        }
        for (int index = 0; index < constraints.size(); index++) {
            Constraint constraint = constraints.get(index);
            String place = "constraints[" + index + "]";
            if (constraint.terms().isEmpty()) {
                throw refusal("%s.terms: found none. Give at least one agent and object.", place);
            }
            if (constraint.atLeast() == null && constraint.atMost() == null) {
                throw refusal("%s: found no bound. Give atLeast, atMost or both.", place);
            }
            for (Constraint.Term term : constraint.terms()) {
                agents.indexOf(place, term.agent());
                objects.indexOf(place, term.object());
            }
        }
    }

    private static void checkMaxNash(Instance instance) {
        Rational tolerance = instance.tolerance();
        if (tolerance.signum() < 0 || tolerance.compareTo(Rational.ONE) > 0) {
            throw refusal("tolerance: found %s. It must be from 0 to 1.", tolerance);
        }
        if (instance.fairness() != Fairness.MAX_NASH) {
            if (!tolerance.isZero()) {
                throw refusal(
                        "tolerance: found %s, but it applies only to max-nash. Remove it, or set fairness to max-nash.",
                        tolerance);
            }
            return;
        }
        for (int index = 0; index < instance.objectCount(); index++) {
            int object = index;
            if (IntStream.range(0, instance.agentCount())
                    .allMatch(agent -> instance.value(agent, object).signum() < 0)) {
                throw refusal(
                        "fairness: max-nash can't divide %s, which is a burden to everyone."
                                + " Use envy-free or proportional.",
                        quote(instance.objects().get(object)));
            }
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the core's only dependency.
    private static InvalidInputException refusal(String format, Object... arguments) {
        return new InvalidInputException(format.formatted(arguments));
    }
}
