package org.minshare.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minshare.core.pareto.Samples.rows;
import static org.minshare.core.pareto.Samples.shares;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.market.Equilibrium;
import org.minshare.core.market.Market;
import org.minshare.core.pareto.Improved;
import org.minshare.core.pareto.Improver;
import org.minshare.core.pareto.Samples;
import org.minshare.model.Allocation;
import org.minshare.model.Constraint;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.PaymentLimit;
import org.minshare.model.Rational;

class CertificateTest {
    private static final Allocation WHOLE = shares("1 1 0", "0 0 1");
    private static final Allocation HALF_A_HOUSE = shares("1 1/2 0", "0 1/2 1");

    private static Instance.Builder estate() {
        return Instance.builder(rows("4 2.5 1", "1.25 2 5"));
    }

    @Test
    void worksOutUtilitiesAndMargin() {
        Division division = check(estate(), WHOLE, "1 1");

        assertThat(division.utilities()).containsExactly(Rational.of(13, 2), Rational.of(5));
        assertThat(division.margin()).isEqualTo(Rational.of(7, 66));
        assertThat(division.cost()).isEqualTo(Rational.ZERO);
    }

    @ParameterizedTest
    @CsvSource({"SHARINGS, 7", "SHARED_OBJECTS, 4", "SHARED_VALUE, 22", "MAX_SHARERS, 3"})
    void worksOutEachCost(Objective objective, int cost) {
        Instance.Builder instance = Instance.builder(rows("2 -2", "2 -2", "2 -2"))
                .fairness(Fairness.NONE)
                .objective(objective)
                .sharingCosts(objective == Objective.MAX_SHARERS ? Map.of() : Map.of("Object 1", Rational.of(3)));

        assertThat(check(instance, shares("1/3 1/2", "1/3 1/2", "1/3 0"), "1 1 1")
                        .cost())
                .isEqualTo(Rational.of(cost));
    }

    @Test
    void rejectsBadSharesAndWeights() {
        assertFault(() -> check(estate(), shares("1 1", "0 0"), "1 1"), "wrong shape");
        assertFault(() -> check(estate(), shares("1 2 0", "0 -1 1"), "1 1"), "negative share");
        assertFault(() -> check(estate(), shares("1 1 0", "0 0 1/2"), "1 1"), "sum to 1");
        assertFault(() -> check(estate(), WHOLE, "1 0"), "not positive");
        assertFault(() -> check(estate(), WHOLE, "1 2"), "highest weight");
        assertFault(() -> check(estate(), HALF_A_HOUSE, "1 1"), "highest weight");
    }

    @Test
    void rejectsEachBrokenRequirement() {
        Constraint.Term half = new Constraint.Term("Agent 1", "Object 2", Rational.of(1, 2));
        Constraint atMost = new Constraint(List.of(half, half), null, Rational.of(3, 4));
        Constraint atLeast = new Constraint(List.of(half, half), Rational.of(3, 4), null);

        assertFault(() -> check(estate().entitlements(Map.of("Agent 2", Rational.of(2))), WHOLE, "1 1"), "fair share");
        assertFault(() -> check(estate().minUtilities(Map.of("Agent 2", Rational.of(6))), WHOLE, "1 1"), "minimum");
        assertFault(() -> check(estate().indivisible(List.of("Object 2")), HALF_A_HOUSE, "4 5"), "indivisible");
        assertFault(() -> check(estate().constraints(List.of(atLeast, atMost)), WHOLE, "1 1"), "constraint 1");
        assertFault(() -> check(estate().constraints(List.of(atMost, atLeast)), HALF_A_HOUSE, "4 5"), "constraint 1");
    }

    @ParameterizedTest
    @CsvSource({"SHARINGS, 1", "SHARED_OBJECTS, 1", "SHARED_VALUE, 4", "MAX_SHARERS, 2"})
    void leavesDivisibleObjectsOutOfEachCost(Objective objective, int cost) {
        Instance.Builder instance = Instance.builder(rows("2 -2", "2 -2", "2 -2"))
                .fairness(Fairness.NONE)
                .objective(objective)
                .divisible(List.of("Object 1"));

        assertThat(check(instance, shares("1/3 1/2", "1/3 1/2", "1/3 0"), "1 1 1")
                        .cost())
                .isEqualTo(Rational.of(cost));
    }

    @Test
    void onlyEligibleAgentsHoldAndBidButAllEnvy() {
        Instance.Builder promised = estate().eligible(Map.of("Object 3", List.of("Agent 1")));
        Allocation kept = shares("1 0 1", "0 1 0");

        assertFault(() -> check(promised, WHOLE, "1 1"), "agent 1 is not eligible for object 2");
        assertFault(() -> check(promised, kept, "1 2"), "fair share");
        assertThat(check(promised.fairness(Fairness.NONE), kept, "1 2").allocation())
                .isEqualTo(kept);
        assertFault(() -> check(estate().fairness(Fairness.NONE), kept, "1 2"), "object 2 does not go to the highest");
    }

    @ParameterizedTest
    @CsvSource({"4, 5, 1, 0", "-5, -4, 1, 0", "4, 5, 1/2, 1/2", "5, 4, 1/2, 1/2", "-4, -5, 1/2, 1/2"})
    void allowsExactlyTheWasteThatIsGiven(String value, String otherValue, String share, String otherShare) {
        Instance.Builder instance = Instance.builder(rows(value, otherValue)).fairness(Fairness.NONE);
        Allocation allocation = shares(share, otherShare);
        Rational enough = Rational.of(1, 5);
        Rational tooLittle = enough.subtract(Rational.parse("1e-20"));

        assertThat(check(instance.maxWaste(enough), allocation, "1 1").allocation())
                .isEqualTo(allocation);
        assertFault(() -> check(instance.maxWaste(tooLittle), allocation, "1 1"), "even with the waste allowed");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "-1, 0", "-1, 1"})
    void noWasteExcusesAHolderOfTheWrongSign(String value, String otherValue) {
        Instance.Builder instance = Instance.builder(rows(value, otherValue))
                .fairness(Fairness.NONE)
                .maxWaste(Rational.of(99, 100));

        assertFault(() -> check(instance, shares("1", "0"), "1 1"), "highest weight");
    }

    @Test
    void paymentsCountInUtilitiesAndTheMargin() {
        Division division = buyOut(house().paymentLimits(PaymentLimit.UNLIMITED), "-45 45");

        assertThat(division.payments()).containsExactly(Rational.of(-45), Rational.of(45));
        assertThat(division.utilities()).containsExactly(Rational.of(55), Rational.of(45));
        assertThat(division.margin()).isEqualTo(Rational.of(5, 100));
    }

    @Test
    void rejectsBadPayments() {
        Instance.Builder limited = house().paymentLimits(PaymentLimit.of(Rational.of(44)));
        Instance.Builder unlimited = house().paymentLimits(PaymentLimit.UNLIMITED);

        assertThat(buyOut(limited, "-44 44").cost()).isEqualTo(Rational.ZERO);
        assertFault(() -> buyOut(limited, "-45 45"), "agent 0 pays more than their limit");
        assertFault(() -> buyOut(house(), "-45 45"), "agent 0 pays more than their limit");
        assertFault(() -> buyOut(unlimited, "-45 46"), "do not sum to 0");
        assertFault(() -> buyOut(unlimited, "-45 45 0"), "one payment per agent");
        assertFault(() -> buyOut(unlimited, "-39 39"), "agent 1 gets less than a fair share");
        assertFault(() -> buyOut(unlimited.minUtilities(Map.of("Agent 1", Rational.of(56))), "-45 45"), "minimum");
    }

    @Test
    void anAgentCanEnvyAPayment() {
        Instance instance = Instance.builder(rows("120", "60", "60"))
                .paymentLimits(PaymentLimit.UNLIMITED)
                .build();

        assertFault(
                () -> Certificate.check(
                        instance,
                        shares("1", "0", "0"),
                        rows("1 1 1").get(0),
                        rows("-61 30 31").get(0),
                        null),
                "agent 1 envies agent 2");
    }

    @Test
    void aDivisionHasPaymentsExactlyWhenTheyAreAllowed() {
        assertThat(check(estate(), WHOLE, "1 1").payments()).isEmpty();
        assertThat(check(estate().paymentLimits(PaymentLimit.UNLIMITED), WHOLE, "1 1")
                        .payments())
                .containsExactly(Rational.ZERO, Rational.ZERO);
    }

    @Test
    void seesWhatDoublesCannot() {
        Instance.Builder envious = Instance.builder(rows("1e17 100000000000000001 0", "0 2e17 0", "0 0 1"));
        Instance.Builder outbid =
                Instance.builder(rows("1e17", "100000000000000001")).fairness(Fairness.NONE);

        assertFault(() -> check(envious, shares("1 0 0", "0 1 0", "0 0 1"), "1 1 1"), "agent 0 envies agent 1");
        assertFault(() -> check(outbid, shares("1", "0"), "1 1"), "highest weight");
    }

    @Test
    void holdsMaxNashToTheEquilibriumWithinTheTolerance() {
        Instance exact = estate().fairness(Fairness.MAX_NASH).build();
        Instance tolerant = exact.toBuilder().tolerance(Rational.of(1, 10)).build();
        Equilibrium equilibrium = Market.equilibrium(exact, Stop.NEVER);
        List<Rational> weights = rows("1 1").get(0);

        assertFault(() -> Certificate.check(exact, WHOLE, weights, equilibrium), "too far below");
        assertFault(() -> Certificate.check(tolerant, WHOLE, weights, null), "needs the equilibrium");
        assertThat(Certificate.check(tolerant, WHOLE, weights, equilibrium).allocation())
                .isEqualTo(WHOLE);
    }

    @Test
    void rejectsAFalseEquilibrium() {
        Instance instance =
                estate().fairness(Fairness.MAX_NASH).tolerance(Rational.ONE).build();
        Equilibrium truth = Market.equilibrium(instance, Stop.NEVER);
        List<Rational> halved =
                truth.utilities().stream().map(Rational.of(1, 2)::multiply).toList();
        List<Rational> doubled =
                truth.prices().stream().map(Rational.of(2)::multiply).toList();
        Equilibrium outbid =
                new Equilibrium(rows("13/2 5").get(0), rows("8/13 5/13 1").get(0), ConsumptionGraph.of(WHOLE));
        Map.of(
                        "can't be reached|negative share", new Equilibrium(halved, doubled, truth.graph()),
                        "price", new Equilibrium(truth.utilities(), doubled, truth.graph()),
                        "highest weight", outbid)
                .forEach((fault, claim) -> assertThatThrownBy(() ->
                                Certificate.check(instance, WHOLE, rows("1 1").get(0), claim))
                        .hasMessageFindingMatch(fault));
    }

    @Test
    void acceptsEveryTrueEquilibrium() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Instance instance =
                    Samples.instance(random, 1 + random.nextInt(6), 1 + random.nextInt(8), Samples.Signs.NO_BADS)
                            .toBuilder()
                            .fairness(Fairness.MAX_NASH)
                            .tolerance(Rational.ONE)
                            .build();
            Improved any = Improver.improve(instance, Samples.allocation(random, instance), Stop.NEVER);

            Division division = Certificate.check(
                    instance, any.allocation(), any.weights(), Market.equilibrium(instance, Stop.NEVER));

            assertThat(division.utilities()).isEqualTo(any.utilities());
        }
    }

    private static Instance.Builder house() {
        return Instance.builder(rows("100", "80"));
    }

    private static Division buyOut(Instance.Builder house, String payments) {
        return Certificate.check(
                house.build(),
                shares("1", "0"),
                rows("1 1").get(0),
                rows(payments).get(0),
                null);
    }

    private static Division check(Instance.Builder instance, Allocation allocation, String weights) {
        return Certificate.check(instance.build(), allocation, rows(weights).get(0), null);
    }

    private static void assertFault(ThrowingCallable check, String fault) {
        assertThatThrownBy(check).isInstanceOf(IllegalStateException.class).hasMessageContaining(fault);
    }
}
