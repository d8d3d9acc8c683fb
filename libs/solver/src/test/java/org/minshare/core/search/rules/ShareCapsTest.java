package org.minshare.core.search.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.Sample;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.reference.BruteForce;
import org.minshare.reference.BruteForce.Candidate;
import org.minshare.reference.Seeds;

class ShareCapsTest {
    private static final int AGENTS = 5;

    /** With no fairness rule, any set of these agents may hold the one object. */
    private static final Instance ONE_OBJECT = Instance.builder(Collections.nCopies(AGENTS, List.of(Rational.ONE)))
            .fairness(Fairness.NONE)
            .build();

    private int failed;
    private int narrowed;

    @Test
    void keepsEverySetOfHoldersWhoseCapsReachOneAndFailsIfThereIsNone() {
        Seeds.check("ShareCaps", 1, random -> ONE_OBJECT, (instance, random) -> {
            Sample sample = new Sample(instance, AGENTS, random);
            List<Candidate> all = new BruteForce(instance).candidates();
            for (int round = 0; round < 2000; round++) {
                PartialGraph graph = new PartialGraph(sample.problem);
                IntStream.range(0, random.nextInt(4)).forEach(step -> sample.narrow(graph, random));
                if (!graph.failed()) {
                    check(graph, all, random.ints(AGENTS, 0, 8).toArray());
                }
            }
        });

        assertThat(failed).isPositive();
        assertThat(narrowed).isPositive();
    }

    private void check(PartialGraph graph, List<Candidate> all, int[] tenths) {
        List<Candidate> enough = all.stream()
                .filter(candidate -> Sample.contains(graph, candidate))
                .filter(candidate -> candidate.graph().get(0).stream()
                                .mapToInt(agent -> tenths[agent])
                                .sum()
                        >= 10)
                .toList();
        int changes = graph.changes();

        ShareCaps.enforce(
                graph, 0, Arrays.stream(tenths).mapToDouble(cap -> cap / 10.0).toArray());

        assertThat(enough)
                .as("caps %s", Arrays.toString(tenths))
                .allMatch(candidate -> Sample.contains(graph, candidate));
        assertThat(graph.failed()).isEqualTo(enough.isEmpty());
        failed += graph.failed() ? 1 : 0;
        narrowed += !graph.failed() && graph.changes() > changes ? 1 : 0;
    }
}
