package org.minshare.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.minshare.model.Allocation;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;
import org.minshare.model.Remedy.Requirement;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.TieBreak;
import org.minshare.reference.BruteForce.Optimum;

/** Holds every claim of a finished result against the brute force. */
public final class Judge {
    private static final Rational MARGIN_STEP = Rational.of(1, 1000);

    private Judge() {}

    public static void assertRight(Instance instance, Result result) {
        assertRight(instance, result, Integer.MAX_VALUE);
    }

    /** Compares only with graphs of at most so many sharings. Where sharings are the cost, that loses nothing. */
    public static void assertRight(Instance instance, Result result, int maxSharings) {
        BruteForce bruteForce = new BruteForce(instance);
        Optional<Optimum> optimum = bruteForce.optimum(maxSharings);
        assertThat(result.status()).as("status").isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (optimum.isEmpty()) {
            assertThat(result.division()).isNull();
            assertRemedies(instance, result.remedies());
            return;
        }
        Division division = result.division();
        assertValid(instance, division);
        assertThat(division.cost()).as("cost").isEqualTo(optimum.get().cost()).isEqualTo(result.lowerBound());
        assertThat(result.balanced()).as("balanced").isEqualTo(instance.tieBreak() == TieBreak.BALANCED);
        if (result.balanced()) {
            assertThat(division.allocation().sharings())
                    .as("sharings")
                    .isEqualTo(optimum.get().sharings());
            assertThat(division.margin())
                    .as("margin")
                    .isBetween(
                            optimum.get().margin().subtract(MARGIN_STEP),
                            optimum.get().margin());
            bruteForce
                    .leximin(graph(division.allocation()))
                    .forEach((agent, margin) -> assertThat(
                                    bruteForce.rules().margins.get(agent).at(division.allocation()))
                            .as("leximin margin of agent %s", agent)
                            .isEqualTo(margin));
        }
    }

    /** Checks all but optimality, and so is quick at any size. */
    public static void assertValid(Instance instance, Division division) {
        Rules rules = new Rules(instance);
        Allocation allocation = division.allocation();
        assertThat(rules.requirements)
                .allMatch(requirement -> requirement.at(allocation).signum() >= 0);
        assertThat(division.cost()).isEqualTo(rules.cost(graph(allocation)));
        assertThat(division.weights()).allMatch(weight -> weight.signum() > 0);
        for (int object = 0; object < instance.objectCount(); object++) {
            Rational total = Rational.ZERO;
            for (int holder : allocation.holders(object)) {
                total = total.add(allocation.share(holder, object));
                for (int agent = 0; agent < instance.agentCount(); agent++) {
                    assertThat(division.weights().get(holder).multiply(instance.value(holder, object)))
                            .isGreaterThanOrEqualTo(
                                    division.weights().get(agent).multiply(instance.value(agent, object)));
                }
            }
            assertThat(total).isEqualTo(Rational.ONE);
            assertThat(instance.isIndivisible(object)
                            && allocation.holders(object).size() > 1)
                    .isFalse();
        }
    }

    private static void assertRemedies(Instance instance, List<Remedy> remedies) {
        Set<Requirement> helpful = EnumSet.allOf(Requirement.class);
        helpful.removeIf(kind -> new BruteForce(without(instance, kind))
                .optimum(Integer.MAX_VALUE)
                .isEmpty());
        assertThat(remedies).extracting(Remedy::drop).as("remedies").containsExactlyInAnyOrderElementsOf(helpful);
        assertThat(remedies).allMatch(remedy -> remedy.names().isEmpty() == (remedy.drop() == Requirement.FAIRNESS));
    }

    private static Instance without(Instance instance, Requirement kind) {
        Instance.Builder builder = instance.toBuilder();
        return (switch (kind) {
                    case INDIVISIBLE -> builder.indivisible(List.of());
                    case MIN_UTILITIES -> builder.minUtilities(Map.of());
                    case CONSTRAINTS -> builder.constraints(List.of());
                    case FAIRNESS -> builder.fairness(Fairness.NONE).tolerance(Rational.ZERO);
                })
                .build();
    }

    private static List<List<Integer>> graph(Allocation allocation) {
        return IntStream.range(0, allocation.objectCount())
                .mapToObj(allocation::holders)
                .toList();
    }
}
