package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.CancellationException;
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
        for (int seed = 0; seed < 2 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Instance instance = Samples.instance(random, 1 + random.nextInt(7), 1 + random.nextInt(12));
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
        assertThat(Definitions.hasCycle(holders)).isFalse();
        assertThat(after.sharings()).isLessThan(instance.agentCount());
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
