package org.minshare.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.PaymentLimit;
import org.minshare.model.Rational;

/** An option that {@link Twins} overlooks makes the search skip branches that are no mirror images. */
class TwinsTest {
    private static final Rational TWO = Rational.of(2);
    private static final String AGENT = "Agent 1";
    private static final String OBJECT = "Object 1";
    private static final List<Constraint> CONSTRAINTS =
            List.of(new Constraint(List.of(new Constraint.Term(AGENT, OBJECT, TWO)), null, Rational.ONE));

    /** By the builder's setter: a use of it that sets the first agent apart. */
    private static final Map<String, UnaryOperator<Instance.Builder>> SET_AN_AGENT_APART = Map.of(
            "entitlements", builder -> builder.entitlements(Map.of(AGENT, TWO)),
            "minUtilities", builder -> builder.minUtilities(Map.of(AGENT, Rational.of(5))),
            "constraints", builder -> builder.constraints(CONSTRAINTS),
            "eligible", builder -> builder.eligible(Map.of(OBJECT, List.of("Agent 2", "Agent 3"))),
            "paymentLimits", builder -> builder.paymentLimits(Map.of(AGENT, PaymentLimit.of(TWO))));

    private static final Map<String, UnaryOperator<Instance.Builder>> SET_AN_OBJECT_APART = Map.of(
            "sharingCosts", builder -> builder.sharingCosts(Map.of(OBJECT, TWO)),
            "appraisals", builder -> builder.fairness(Fairness.APPRAISED).appraisals(Map.of(OBJECT, TWO)),
            "indivisible", builder -> builder.indivisible(List.of(OBJECT)),
            "divisible", builder -> builder.divisible(List.of(OBJECT)),
            "constraints", builder -> builder.constraints(CONSTRAINTS),
            "eligible", builder -> builder.eligible(Map.of(OBJECT, List.of("Agent 2", "Agent 3"))));

    /** These treat all agents and all objects alike, or only name them, or change the values before the search. */
    private static final Set<String> SET_NOTHING_APART = Set.of(
            "fairness",
            "objective",
            "tolerance",
            "tieBreak",
            "timeLimit",
            "maxWaste",
            "paymentRule",
            "withoutPayments",
            "values",
            "alternatives",
            "heldBy",
            "draw",
            "reachedBy",
            "agents",
            "objects",
            "labels",
            "quantities",
            "salePrices",
            "splits",
            "together");

    @Test
    void everySetterOfTheBuilderIsListedHere() {
        Set<String> listed = new HashSet<>(SET_NOTHING_APART);
        listed.addAll(SET_AN_AGENT_APART.keySet());
        listed.addAll(SET_AN_OBJECT_APART.keySet());

        assertThat(Arrays.stream(Instance.Builder.class.getMethods())
                        .filter(method -> method.getReturnType() == Instance.Builder.class)
                        .map(Method::getName)
                        .distinct())
                .as("if a new option tells agents or objects apart, Twins must read it")
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void anAgentWhoIsSetApartHasNoTwin() {
        assertThat(twins(allAlike()).ofAgent(0)).isEqualTo(0b110);
        SET_AN_AGENT_APART.forEach((setter, use) -> {
            Twins twins = twins(use.apply(allAlike()));

            assertThat(twins.ofAgent(0)).as(setter).isZero();
            assertThat(twins.ofAgent(1)).as(setter).isEqualTo(0b100);
        });
    }

    @Test
    void anObjectThatIsSetApartHasNoTwin() {
        assertThat(twins(allAlike()).nextObject(0)).isNotZero();
        SET_AN_OBJECT_APART.forEach((setter, use) -> {
            Twins twins = twins(use.apply(allAlike()));

            assertThat(twins.nextObject(0)).as(setter).isZero();
            assertThat(twins.nextObject(1)).as(setter).isEqualTo(2);
        });
    }

    @Test
    void valuesThatDifferByAFactorAreAlikeUnlessTheyAreAmountsOfMoney() {
        long[][] values = {{1, 2}, {3, 6}};

        assertThat(twins(Instance.builder(values)).ofAgent(0)).isEqualTo(0b10);
        assertThat(twins(Instance.builder(values).objective(Objective.SHARED_VALUE))
                        .ofAgent(0))
                .isZero();
        assertThat(twins(Instance.builder(values).paymentLimits(PaymentLimit.UNLIMITED))
                        .ofAgent(0))
                .isZero();
    }

    @Test
    void heirsOfTheSameValuesHaveOneWeightThoughTheyAreNoTwins() {
        for (Instance.Builder builder : List.of(
                allAlike().entitlements(Map.of(AGENT, TWO)),
                allAlike().eligible(Map.of(OBJECT, List.of(AGENT))),
                allAlike().maxWaste(Rational.of(1, 10)).entitlements(Map.of(AGENT, TWO)),
                withADebt().entitlements(Map.of(AGENT, TWO)))) {
            assertThat(twins(builder).ofAgent(0)).isZero();
            assertThat(twins(builder).tiedTo(0)).isEqualTo(0b110);
        }
    }

    @Test
    void anHeirWhoMayNeedAnotherWeightIsNotTied() {
        for (Instance.Builder builder : List.of(
                allAlike().eligible(Map.of(OBJECT, List.of("Agent 2", "Agent 3"))),
                withADebt().eligible(Map.of(OBJECT, List.of(AGENT))),
                withADebt().maxWaste(Rational.of(1, 10)),
                withADebt().paymentLimits(PaymentLimit.UNLIMITED))) {
            assertThat(twins(builder).tiedTo(0)).isZero();
        }
    }

    private static Instance.Builder withADebt() {
        return Instance.builder(new long[][] {{4, 5, -2}, {4, 5, -2}, {4, 5, -2}});
    }

    private static Instance.Builder allAlike() {
        return Instance.builder(new long[][] {{4, 4, 4}, {4, 4, 4}, {4, 4, 4}});
    }

    private static Twins twins(Instance.Builder builder) {
        Instance instance = builder.build();
        return new Problem(instance, new Costs(instance), null).twins;
    }
}
