package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.reference.Judge;

class KnownAnswersTest {
    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    @ParameterizedTest
    @CsvSource({"PROPORTIONAL, 0", "ENVY_FREE, 2", "MAX_NASH, 2"})
    void thePapersThreeAgents(Fairness fairness, int sharings) {
        Instance instance = Instance.builder(new long[][] {{10, 18, 1, 1}, {10, 18, 1, 1}, {10, 10, 5, 5}})
                .fairness(fairness)
                .build();

        assertProved(instance, sharings);
        Judge.assertRight(instance, SOLVER.solve(instance));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void agentsWithOneIdenticalGoodTooFewNeedAsManySharingsAsGoods(int agents) {
        long[][] values = new long[agents][agents - 1];
        for (long[] row : values) {
            Arrays.fill(row, 1);
        }

        assertProved(Instance.builder(values).build(), agents - 1);
        assertProved(Instance.builder(values).fairness(Fairness.PROPORTIONAL).build(), agents - 1);
    }

    @Test
    void oneUnitInTenToTheSeventeenthForcesASharing() {
        long[] equal = {100_000_000_000_000_000L, 100_000_000_000_000_000L};
        long[] unequal = {100_000_000_000_000_000L, 100_000_000_000_000_001L};

        assertProved(Instance.builder(equal, equal).build(), 0);
        assertProved(Instance.builder(unequal, unequal).build(), 1);
    }

    @Test
    void theTieBreakEndsAtOnceWhenNobodyValuesAnything() {
        Result result = SOLVER.solve(Instance.builder(new long[6][30]).build());

        assertThat(result.balanced()).isTrue();
        assertThat(result.stats().nodes()).isLessThan(10);
    }

    @Test
    void anInfeasibleInstanceNamesTheObjectToShare() {
        Instance instance = Instance.builder(new long[] {10, 1}, new long[] {10, 2})
                .objects(List.of("house", "car"))
                .indivisible(List.of("house", "car"))
                .build();

        Result result = SOLVER.solve(instance);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.remedies()).contains(new Remedy(Remedy.Requirement.INDIVISIBLE, List.of("house")));
    }

    private static void assertProved(Instance instance, int sharings) {
        Result result = SOLVER.solve(instance);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.division().cost()).isEqualTo(Rational.of(sharings));
        Judge.assertValid(instance, result.division());
    }
}
