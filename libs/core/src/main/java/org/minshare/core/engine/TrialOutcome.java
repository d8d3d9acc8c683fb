package org.minshare.core.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.ShareRule;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;

/**
 * What a trial showed.
 *
 * @param helps whether a division was found
 * @param names who or what stands in the way in that division, as in {@link Remedy#names}
 * @param largestPayment the most that one agent pays in it
 */
public record TrialOutcome(Trial trial, boolean helps, List<String> names, Rational largestPayment) {
    /** Reads the outcome off a division of the trial's instance, if one was found. */
    static TrialOutcome of(Trial trial, Instance original, @Nullable Division witness) {
        if (witness == null) {
            return new TrialOutcome(trial, false, List.of(), Rational.ZERO);
        }
        Rational largest = witness.payments().stream().map(Rational::negate).reduce(Rational.ZERO, Rational::max);
        return new TrialOutcome(trial, true, inTheWay(trial.concessions().get(0), original, witness), largest);
    }

    private static List<String> inTheWay(Concession concession, Instance instance, Division witness) {
        return switch (concession) {
            case INDIVISIBLE ->
                IntStream.range(0, instance.objectCount())
                        .filter(object -> instance.isIndivisible(object)
                                && witness.allocation().holders(object).size() > 1)
                        .mapToObj(instance.objects()::get)
                        .toList();
            case MIN_UTILITIES ->
                IntStream.range(0, instance.agentCount())
                        .filter(agent -> {
                            Rational minimum = instance.minUtility(agent);
                            return minimum != null
                                    && witness.utilities().get(agent).compareTo(minimum) < 0;
                        })
                        .mapToObj(instance.agents()::get)
                        .toList();
            case CONSTRAINTS ->
                ShareRule.of(instance).stream()
                        .filter(rule -> !rule.holdsFor(witness.allocation()))
                        .map(rule -> Integer.toString(rule.constraint() + 1))
                        .distinct()
                        .toList();
            case PAYMENTS, WASTE, PROMISED_AT_ONE_VALUE, ELIGIBLE, ENVY, FAIRNESS -> List.of();
        };
    }
}
