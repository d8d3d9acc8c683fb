package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

class ImproverTest {
    @Test
    void improvesAnyAllocation() {
        for (int seed = 0; seed < 4 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Instance instance =
                    Samples.restricted(random, Samples.instance(random, 1 + random.nextInt(7), 1 + random.nextInt(12)));
            assertImproves(instance, Samples.allocation(random, instance));
        }
    }

    @ParameterizedTest
    @EnumSource(Samples.Signs.class)
    void handlesTwentyAgentsAndAThousandObjects(Samples.Signs signs) {
        Random random = Samples.random(signs.name().hashCode());
        Instance instance = Samples.instance(random, 20, 1000, signs);
        assertImproves(instance, Samples.allocation(random, instance));
    }

    @Test
    void leavesAnAllocationThatNeedsNoChange() {
        Instance estate = Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5")).build();
        Allocation shared = Samples.shares("1 1/3 0", "0 2/3 1");

        assertThat(Improver.improve(estate, shared, Stop.NEVER).allocation()).isEqualTo(shared);
    }

    @Test
    void cutsTheCashAndNotTheHouse() {
        Instance estate = Instance.builder(Samples.rows("50 60 30", "50 60 30"))
                .objects(List.of("cash", "house", "car"))
                .divisible(List.of("cash"))
                .build();

        assertThat(Improver.improve(estate, Samples.shares("1/2 1/2 1/2", "1/2 1/2 1/2"), Stop.NEVER)
                        .allocation())
                .isEqualTo(Samples.shares("1/5 1 0", "4/5 0 1"));
    }

    @Test
    void addsNoSharingToRemoveACycleOfDivisibleObjects() {
        Instance estate = Instance.builder(Samples.rows("30 30 20 20 20 1 1", "30 30 20 20 20 1 1"))
                .divisible(List.of("Object 6", "Object 7"))
                .build();
        Allocation whole = Samples.shares("1 1 0 0 0 1/2 1/2", "0 0 1 1 1 1/2 1/2");

        assertThat(Improver.improve(estate, whole, Stop.NEVER).allocation()).isEqualTo(whole);
    }

    @Test
    void removesEvenTheWasteThatTheInstanceAllows() {
        Instance estate = Instance.builder(Samples.rows("5 4", "4 5"))
                .maxWaste(Rational.of(1, 2))
                .build();

        assertThat(Improver.improve(estate, Samples.shares("0 1", "1 0"), Stop.NEVER)
                        .utilities())
                .allMatch(utility -> utility.compareTo(Rational.of(4)) >= 0)
                .anyMatch(utility -> utility.compareTo(Rational.of(4)) > 0);
    }

    @Test
    void stopsWhenAsked() {
        Random random = Samples.random(1);
        Instance instance = Samples.instance(random, 6, 20);

        assertThatThrownBy(() -> Improver.improve(instance, Samples.allocation(random, instance), () -> true))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertImproves(Instance instance, Allocation before) {
        Improved improved = Improver.improve(instance, before, Stop.NEVER);

        Allocation after = improved.allocation();
        long[] holders = ConsumptionGraph.of(after).holders();
        Definitions.assertProve(instance, holders, improved.weights());
        if (IntStream.range(0, holders.length).noneMatch(instance::isDivisible)) {
            assertThat(Definitions.hasCycle(holders)).isFalse();
        }
        assertThat(after.sharings(instance)).isLessThan(instance.agentCount());
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            assertThat(improved.utilities().get(agent))
                    .isEqualTo(after.worth(instance, agent, agent))
                    .isGreaterThanOrEqualTo(before.worth(instance, agent, agent));
        }
        for (int object = 0; object < holders.length; object++) {
            Rational total = Rational.ZERO;
            for (int holder : after.holders(object)) {
                total = total.add(after.share(holder, object));
            }
            assertThat(total).isEqualTo(Rational.ONE);
        }
    }
}
