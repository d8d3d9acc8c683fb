package org.minshare.experiment;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.minshare.model.Status;

/** One instance, with its outcome under each rule. */
public record Trial(String name, int agents, int objects, Map<Rule, Outcome> outcomes) {
    public Trial {
        outcomes = Map.copyOf(outcomes);
    }

    public Outcome under(Rule rule) {
        return Objects.requireNonNull(outcomes.get(rule));
    }

    /** Returns the least sharings under the rule, if they were proved. */
    public OptionalInt leastSharings(Rule rule) {
        if (under(rule) instanceof Outcome.Searched searched
                && searched.result().status() == Status.OPTIMAL) {
            return OptionalInt.of(searched.result().lowerBound().numerator().intValueExact());
        }
        return OptionalInt.empty();
    }
}
