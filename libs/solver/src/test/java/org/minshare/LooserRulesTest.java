package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.minshare.model.Instance;
import org.minshare.model.PaymentLimit;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.WayOut;
import org.minshare.reference.Estates;
import org.minshare.reference.Judge;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;
import org.minshare.reference.Values;

/** On instances beyond brute force, allowing more never costs more, and each way out leads to a division. */
class LooserRulesTest {
    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    private int improvements;
    private int waysTried;

    @Test
    void raisingEveryLimitNeverRaisesTheCost() {
        Seeds.check(
                "limits",
                30,
                LooserRulesTest::draw,
                (instance, random) -> assertCostNeverRises(
                        limits(instance).map(limit -> instance.toBuilder().paymentLimits(limit))));

        assertThat(improvements).isPositive();
    }

    @Test
    void raisingOneLimitNeverRaisesTheCost() {
        Seeds.check("one limit", 30, LooserRulesTest::draw, (instance, random) -> {
            String payer = instance.agents().get(random.nextInt(instance.agentCount()));
            assertCostNeverRises(
                    limits(instance).map(limit -> instance.toBuilder().paymentLimits(Map.of(payer, limit))));
        });

        assertThat(improvements).isPositive();
    }

    @Test
    void raisingTheWasteNeverRaisesTheCost() {
        Seeds.check(
                "waste",
                30,
                LooserRulesTest::draw,
                (instance, random) -> assertCostNeverRises(Stream.of(0, 2, 20, 90)
                        .map(percent -> instance.toBuilder().maxWaste(Rational.of(percent, 100)))));

        assertThat(improvements).isPositive();
    }

    @Test
    void anInfeasibleInstanceHasWaysOutAndEachLeadsToADivision() {
        Seeds.check("ways out", 40, LooserRulesTest::drawDemanding, (instance, random) -> {
            Result result = SOLVER.solve(instance);

            assertThat(result.waysOut().isEmpty()).isEqualTo(result.status() != Status.INFEASIBLE);
            for (WayOut way : result.waysOut()) {
                Instance changed = way.applyTo(instance);
                Result retried = SOLVER.solve(changed);
                assertThat(retried.status()).as("after %s", way).isEqualTo(Status.OPTIMAL);
                Judge.assertValid(changed, retried.division());
                waysTried++;
            }
        });

        assertThat(waysTried).isPositive();
    }

    private static Instance draw(Random random) {
        int agents = 3 + random.nextInt(2);
        int objects = 5 + random.nextInt(3);
        Instance instance = random.nextBoolean()
                ? Estates.draw(random, agents, objects)
                : Seeds.fair(random, Values.SIMILAR, agents, objects);
        return Option.FIRST.apply(random, instance);
    }

    private static Instance drawDemanding(Random random) {
        Instance instance =
                Seeds.fair(random, random.nextBoolean() ? Values.SIMILAR : Values.NEARLY_IDENTICAL_AGENTS, 3, 6);
        for (Option option : List.of(Option.INDIVISIBLE, Option.MIN_UTILITIES, Option.CONSTRAINTS, Option.ELIGIBLE)) {
            instance = random.nextBoolean() ? option.apply(random, instance) : instance;
        }
        return Option.FIRST.apply(random, instance);
    }

    private static Stream<PaymentLimit> limits(Instance instance) {
        return Stream.concat(
                Stream.of(0, 2, 10)
                        .map(percent -> PaymentLimit.of(instance.scale(0).multiply(Rational.of(percent, 100)))),
                Stream.of(PaymentLimit.UNLIMITED));
    }

    private void assertCostNeverRises(Stream<Instance.Builder> everLooser) {
        Rational before = null;
        for (Instance instance : everLooser.map(Instance.Builder::build).toList()) {
            Result result = SOLVER.solve(instance);
            if (before == null && result.status() == Status.INFEASIBLE) {
                continue;
            }
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            Judge.assertValid(instance, result.division());
            if (before != null) {
                assertThat(result.lowerBound()).isLessThanOrEqualTo(before);
                improvements += result.lowerBound().equals(before) ? 0 : 1;
            }
            before = result.lowerBound();
        }
    }
}
