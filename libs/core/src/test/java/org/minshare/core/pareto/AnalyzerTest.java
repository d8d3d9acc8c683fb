package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

class AnalyzerTest {
    @Test
    void sortsObjectsAndFindsWhatIsAlike() {
        Analysis analysis = analyze("1 -1 0 1 -2", "2 -2 0 2 -4", "-1 -1 -3 -1 0", "0 -1 0 0 0");

        assertThat(analysis)
                .isEqualTo(new Analysis(
                        4, List.of(0, 3), List.of(1), List.of(2, 4), List.of(List.of(0, 1)), List.of(List.of(0, 3))));
    }

    @Test
    void eligibilityAndDivisibilityTellApartWhatTheValuesDoNot() {
        Instance instance = Instance.builder(Samples.rows("1 1 1 1 5", "1 1 1 1 5", "3 3 3 3 -2"))
                .divisible(List.of("Object 3"))
                .eligible(Map.of("Object 4", List.of("Agent 1"), "Object 5", List.of("Agent 3")))
                .build();

        assertThat(Analyzer.analyze(instance, Stop.NEVER))
                .isEqualTo(
                        new Analysis(2, List.of(0, 1, 2, 3), List.of(4), List.of(), List.of(), List.of(List.of(0, 1))));
    }

    @Test
    void opposedOrIndifferentAgentsAreNotAlike() {
        Analysis analysis = analyze("1 2", "-1 -2", "0 0");

        assertThat(analysis.alikeAgents()).isEmpty();
        assertThat(analysis.degeneracy()).isZero();
    }

    @Test
    void ratiosThatAgreeOnlyModuloThePrimeAreDistinct() {
        assertThat(analyze("1 2147483648 2147483647", "1 1 1").degeneracy()).isZero();
        assertThat(analyze("2147483647 1 4294967294", "1 1/2147483647 2").degeneracy())
                .isEqualTo(2);
    }

    @Test
    void degeneracyFollowsItsDefinition() {
        for (int seed = 0; seed < 3 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Instance instance = Samples.instance(random, 1 + random.nextInt(4), 1 + random.nextInt(9));
            long most = 1;
            for (int first = 0; first < instance.agentCount(); first++) {
                for (int second = 0; second < first; second++) {
                    most = Math.max(most, objectsAt(Rational.ONE, instance, first, second));
                    for (int object = 0; object < instance.objectCount(); object++) {
                        Rational mine = instance.value(first, object);
                        Rational theirs = instance.value(second, object);
                        if (mine.signum() * theirs.signum() > 0) {
                            most = Math.max(most, objectsAt(mine.divide(theirs), instance, first, second));
                        }
                    }
                }
            }

            assertThat(Analyzer.analyze(instance, Stop.NEVER).degeneracy())
                    .as("seed %s", seed)
                    .isEqualTo(most - 1);
        }
    }

    private static long objectsAt(Rational ratio, Instance instance, int first, int second) {
        return IntStream.range(0, instance.objectCount())
                .filter(object -> instance.value(first, object).equals(ratio.multiply(instance.value(second, object))))
                .count();
    }

    private static Analysis analyze(String... rows) {
        return Analyzer.analyze(Instance.builder(Samples.rows(rows)).build(), Stop.NEVER);
    }
}
