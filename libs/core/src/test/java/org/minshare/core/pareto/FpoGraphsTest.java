package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.model.Instance;

class FpoGraphsTest {
    @Test
    void theEstateHasSevenGraphs() {
        Instance estate = Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5")).build();

        assertThat(graphs(estate, Integer.MAX_VALUE)).hasSize(7);
        assertThat(graphs(estate, 0)).hasSize(4);
    }

    @Test
    void twoAgentsWithDistinctRatiosCutOneOrder() {
        Instance instance = Instance.builder(
                        LongStream.rangeClosed(1, 300).toArray(),
                        LongStream.rangeClosed(2, 301).toArray())
                .build();

        assertThat(graphs(instance, Integer.MAX_VALUE)).hasSize(2 * 300 + 1);
    }

    @Test
    void streamsFromTheLargestInstanceAtOnce() {
        long[] ones = LongStream.generate(() -> 1).limit(100_000).toArray();
        List<ConsumptionGraph> seen = new ArrayList<>();

        assertThatThrownBy(() -> FpoGraphs.forEach(Instance.builder(ones, ones).build(), 1, graph -> {
                    seen.add(graph);
                    if (seen.size() == 5) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).doesNotHaveDuplicates();
    }

    @Test
    void listsEachFpoGraphOnce() {
        for (int seed = 0; seed < Samples.SEEDS / 2; seed++) {
            Random random = Samples.random(seed);
            int agents = 1 + random.nextInt(4);
            Instance instance =
                    Samples.restricted(random, Samples.instance(random, agents, 1 + random.nextInt(7 - agents)));
            int maxSharings = random.nextBoolean() ? Integer.MAX_VALUE : random.nextInt(3);
            List<ConsumptionGraph> expected = Definitions.allGraphs(instance).stream()
                    .filter(graph ->
                            sharings(instance, graph) <= maxSharings && Definitions.isFpo(instance, graph.holders()))
                    .toList();

            List<ConsumptionGraph> listed = graphs(instance, maxSharings);

            assertThat(listed).as("seed %s", seed).hasSameSizeAs(expected);
            assertThat(new HashSet<>(listed)).as("seed %s", seed).isEqualTo(new HashSet<>(expected));
        }
    }

    private static int sharings(Instance instance, ConsumptionGraph graph) {
        return IntStream.range(0, instance.objectCount())
                .map(object -> instance.isDivisible(object) ? 0 : Long.bitCount(graph.holders()[object]) - 1)
                .sum();
    }

    private static List<ConsumptionGraph> graphs(Instance instance, int maxSharings) {
        List<ConsumptionGraph> graphs = new ArrayList<>();
        FpoGraphs.forEach(instance, maxSharings, graphs::add);
        return graphs;
    }
}
