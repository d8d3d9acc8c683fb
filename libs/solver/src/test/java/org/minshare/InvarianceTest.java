package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.reference.Option;
import org.minshare.reference.Rewrite;
import org.minshare.reference.Seeds;
import org.minshare.reference.Values;

/** Beyond the reach of brute force, a wrong pruning rule shows as a cost that depends on the order or the units. */
class InvarianceTest {
    private static final List<Values> KINDS = List.of(
            Values.SIMILAR, Values.TIES, Values.IDENTICAL_AGENTS, Values.NEARLY_IDENTICAL_AGENTS, Values.COPIES);
    private static final List<Option> OPTIONS = List.of(
            Option.ENTITLEMENTS,
            Option.INDIVISIBLE,
            Option.MIN_UTILITIES,
            Option.CONSTRAINTS,
            Option.MAX_NASH,
            Option.DIVISIBLE,
            Option.ELIGIBLE,
            Option.MAX_WASTE);
    private static final List<String> FACTORS = List.of("1e-30", "1/3", "7", "100000000000000001");

    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    @Test
    void reorderingAgentsAndObjectsKeepsTheCost() {
        Seeds.check(
                "order",
                40,
                InvarianceTest::draw,
                (instance, random) -> assertSameCost(instance, Rewrite.shuffled(instance, random)));
    }

    /** These take several tasks, so a part of the tree that is lost between two of them shows as a lower margin. */
    @Test
    void reorderingKeepsTheBalancedMarginOfALongSearch() {
        Seeds.check("long", 3, random -> Seeds.fair(random, Values.SIMILAR, 9, 15), (instance, random) -> {
            Result expected = SOLVER.solve(instance);
            Result actual = SOLVER.solve(Rewrite.shuffled(instance, random));

            assertThat(actual.balanced() && expected.balanced()).isTrue();
            assertThat(actual.division().cost()).isEqualTo(expected.division().cost());
            assertThat(actual.division()
                            .margin()
                            .subtract(expected.division().margin())
                            .abs())
                    .isLessThanOrEqualTo(Rational.of(1, 1000));
        });
    }

    @Test
    void scalingOneAgentsValuesKeepsTheCost() {
        Seeds.check("scale", 40, InvarianceTest::draw, (instance, random) -> {
            int scaled = random.nextInt(instance.agentCount());
            Rational factor = Rational.parse(FACTORS.get(random.nextInt(FACTORS.size())));
            assertSameCost(instance, Rewrite.scaled(instance, agent -> agent == scaled ? factor : Rational.ONE));
        });
    }

    private static Instance draw(Random random) {
        Instance instance = Seeds.fair(
                random, KINDS.get(random.nextInt(KINDS.size())), 3 + random.nextInt(3), 5 + random.nextInt(4));
        for (Option option : OPTIONS) {
            instance = random.nextInt(6) == 0 ? option.apply(random, instance) : instance;
        }
        return Option.FIRST.apply(random, instance);
    }

    private static void assertSameCost(Instance instance, Instance rewritten) {
        Result expected = SOLVER.solve(instance);
        Result actual = SOLVER.solve(rewritten);

        assertThat(actual.status()).isEqualTo(expected.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(actual.lowerBound()).isEqualTo(expected.lowerBound());
    }
}
