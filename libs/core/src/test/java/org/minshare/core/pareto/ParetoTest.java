package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

class ParetoTest {
    @Test
    void sharingTheMiddleObjectIsFpoUntilItsValueRises() {
        ConsumptionGraph graph = new ConsumptionGraph(new long[] {0b01, 0b11, 0b10});

        assertThat(Pareto.weights(
                        Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5")).build(), graph))
                .contains(List.of(Rational.of(4, 5), Rational.ONE));
        assertThat(Pareto.weights(
                        Instance.builder(Samples.rows("4 25 1", "1.25 2 5")).build(), graph))
                .isEmpty();
    }

    @Test
    void weightsAreAllOneWhereThatWorks() {
        Instance estate = Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5")).build();

        assertThat(Pareto.weights(estate, new ConsumptionGraph(new long[] {0b01, 0b01, 0b10})))
                .contains(List.of(Rational.ONE, Rational.ONE));
    }

    @Test
    void usesNoWasteThatIsNotNeeded() {
        Instance estate = Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5"))
                .maxWaste(Rational.of(1, 2))
                .build();

        assertThat(Pareto.weights(estate, new ConsumptionGraph(new long[] {0b01, 0b11, 0b10})))
                .contains(List.of(Rational.of(4, 5), Rational.ONE));
    }

    @Test
    void findsWeightsExactlyWhenNoTradeHelps() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            int agents = 1 + random.nextInt(4);
            Instance instance =
                    Samples.restricted(random, Samples.instance(random, agents, 1 + random.nextInt(6 - agents)))
                            .toBuilder()
                            .maxWaste(Rational.of(random.nextBoolean() ? 0 : random.nextInt(4), 4))
                            .build();
            for (ConsumptionGraph graph : Definitions.allGraphs(instance)) {
                Optional<List<Rational>> weights = Pareto.weights(instance, graph);

                assertThat(weights.isPresent())
                        .as("seed %s, graph %s", seed, graph)
                        .isEqualTo(Definitions.isFpo(instance, graph.holders()));
                weights.ifPresent(found -> Definitions.assertProve(instance, graph.holders(), found));
            }
        }
    }
}
