package org.minshare.core.search.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.core.Stop;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

class WeightBoundsTest {
    private static final int AGENTS = 64;
    private static final int OBJECTS_PER_LINK = 7;

    /** Neighbours tie on every object between them, at ratios of 1e72, so the bounds grow into the thousands. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void roundingDoesNotBuildUpAlongAChainOfTies(int seed) {
        Random random = new Random(seed);
        List<Integer> links = new ArrayList<>(IntStream.range(0, (AGENTS - 1) * OBJECTS_PER_LINK)
                .mapToObj(object -> object / OBJECTS_PER_LINK)
                .toList());
        Collections.shuffle(links, random);
        long[] upper = random.longs(AGENTS, 1, 1000).toArray();
        long[] lower = random.longs(AGENTS, 1, 1000).toArray();
        List<List<Rational>> values = new ArrayList<>();
        for (int agent = 0; agent < AGENTS; agent++) {
            values.add(new ArrayList<>(Collections.nCopies(links.size(), Rational.ZERO)));
        }
        for (int object = 0; object < links.size(); object++) {
            int link = links.get(object);
            long size = 1L + random.nextInt(1000);
            values.get(link).set(object, Rational.of(BigDecimal.valueOf(upper[link] * size, -36)));
            values.get(link + 1).set(object, Rational.of(BigDecimal.valueOf(lower[link] * size, 36)));
        }
        Instance instance = Instance.builder(values).build();
        Problem problem = new Problem(instance, new Costs(instance), null);
        PartialGraph graph = new PartialGraph(problem);
        WeightBounds bounds = new WeightBounds(problem, graph, new Effort(Stop.NEVER));

        for (int object = 0; object < links.size(); object++) {
            graph.require(object, 3L << links.get(object));
            bounds.propagate();
        }

        assertThat(graph.failed()).isFalse();
    }
}
