package org.minshare.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.Solver;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.TieBreak;

/** Lost pruning shows as more nodes, with no clock involved. A change that means to move a count updates it here. */
class NodeCountTest {
    @AutoClose
    private static final Solver SOLVER = Solver.create();

    @ParameterizedTest
    @CsvSource({
        "UNIFORM, 12, 24, ENVY_FREE, 1, 118",
        "ESTATE, 10, 20, ENVY_FREE, 5, 252",
        "ESTATE, 12, 24, PROPORTIONAL, 4, 430",
        "CHORES, 12, 24, ENVY_FREE, 2, 1606",
        "MIXED, 10, 20, ENVY_FREE, 5, 244",
        "STARS, 10, 20, ENVY_FREE, 1, 293",
        "APPRAISED, 10, 20, ENVY_FREE, 4, 5359",
        "APPRAISED, 12, 24, PROPORTIONAL, 4, 100",
        "AGREED_CHORES, 8, 16, PROPORTIONAL, 4, 3748",
        "AGREED_CHORES, 6, 12, ENVY_FREE, 4, 62200",
        "ROUND, 6, 18, PROPORTIONAL, 5, 79",
    })
    void provesInTheUsualNumberOfNodes(
            Family family, int agents, int objects, Fairness fairness, int sharings, long nodes) {
        Result result = SOLVER.solve(new Case(family, agents, objects, 1, fairness).instance(600));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.division().allocation().sharings()).isEqualTo(sharings);
        assertThat(result.stats().nodes()).isEqualTo(nodes);
    }

    @ParameterizedTest
    @CsvSource({"5, 12, PROPORTIONAL", "6, 18, PROPORTIONAL", "5, 15, ENVY_FREE"})
    void takesNoMoreNodesWhenAgreeingAgentsCountInUnitsOfTheirOwn(int agents, int objects, Fairness fairness) {
        Case inOneUnit = new Case(Family.ROUND, agents, objects, 1, fairness);
        long[][] values = inOneUnit.values();
        for (int agent = 0; agent < agents; agent++) {
            long factor = agent + 1L;
            values[agent] =
                    Arrays.stream(values[agent]).map(value -> factor * value).toArray();
        }

        Result expected = SOLVER.solve(inOneUnit.instance(600));
        Result scaled = SOLVER.solve(Instance.builder(values)
                .fairness(fairness)
                .tieBreak(TieBreak.FIRST)
                .build());

        assertThat(scaled.status()).isEqualTo(Status.OPTIMAL);
        assertThat(scaled.division().cost()).isEqualTo(expected.division().cost());
        assertThat(scaled.stats().nodes()).isEqualTo(expected.stats().nodes());
    }

    /** Each is of a kind that needs the part that it names. */
    @ParameterizedTest
    @CsvSource({
        "the search without purses, 828, 69",
        "the arithmetic of two camps, 1096, 1310",
        "counting rated things, 19148, 3310",
        "the repair, 1980, 1711",
    })
    void settlesAWideEstateInTheUsualNumberOfNodes(String part, int seed, long nodes) {
        Result result = SOLVER.solve(WideEstate.draw(seed).instance());

        assertThat(result.balanced()).as(part).isTrue();
        assertThat(result.stats().nodes()).as(part).isEqualTo(nodes);
    }

    /** Each takes several times the nodes without the part that it names. */
    @ParameterizedTest
    @CsvSource({
        "capping shares beside own items, 10, 67, 49",
        "counting the sharings of groups, 10, 64, 14709",
        "coupling the last bins, 12, 63, 687",
        "deciding early what only others overvalue, 8, 58, 7770",
    })
    void provesAmongManyWhoNearlyAgreeInTheUsualNumberOfNodes(String part, int agents, int seed, long nodes) {
        Result result =
                SOLVER.solve(new Case(Family.APPRAISED, agents, 2 * agents, seed, Fairness.ENVY_FREE).instance(600));

        assertThat(result.status()).as(part).isEqualTo(Status.OPTIMAL);
        assertThat(result.stats().nodes()).as(part).isEqualTo(nodes);
    }

    /** Whichever heirs share the accounts, the last digits show that they can't do with fewer sharings. */
    @Test
    void seesWhatOddBalancesCannotDoAmongRoundPrices() {
        long[] prices = LongStream.range(0, 60)
                .map(object -> 10 * (5 + object * object * 37 % 400))
                .toArray();
        System.arraycopy(new long[] {4341, 3910, 4069}, 0, prices, 0, 3);
        Instance instance = Instance.builder(new long[][] {prices, prices, prices, prices, prices})
                .sharingCosts(Map.of("Object 1", Rational.ZERO, "Object 2", Rational.ZERO, "Object 3", Rational.ZERO))
                .entitlements(Map.of("Agent 1", Rational.of(2)))
                .build();

        Result result = SOLVER.solve(instance);

        assertThat(result.balanced()).isTrue();
        assertThat(result.stats().nodes()).isEqualTo(2532);
    }
}
