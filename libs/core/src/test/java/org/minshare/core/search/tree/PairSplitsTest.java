package org.minshare.core.search.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.core.Stop;
import org.minshare.core.search.Effort;
import org.minshare.core.search.simplex.Relaxation.Cut;

class PairSplitsTest {
    private static final int AGENTS = 3;
    private static final double SCALE = 1e7;

    /** Each agent must have as much as the next, in a ring. Object 0 stays put, and object 1 is barred from agent 2. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void makesThreeSumsEqualToTheUnit(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        long[] prices = random.longs(45, 1, 20_000).toArray();
        prices[2] += AGENTS - Arrays.stream(prices).sum() % AGENTS;
        long[] holders = new long[prices.length];
        Arrays.fill(holders, 0b001);
        long[] choices = new long[prices.length];
        Arrays.setAll(choices, object -> object == 0 ? 0 : object == 1 ? 0b011 : 0b111);
        PairSplits splits = new PairSplits(holders, choices, random, new Effort(Stop.NEVER));
        for (int agent = 0; agent < AGENTS; agent++) {
            int next = (agent + 1) % AGENTS;
            double[][] gain = new double[AGENTS][prices.length];
            gain[agent] = Arrays.stream(prices)
                    .mapToDouble(price -> (double) price / SCALE)
                    .toArray();
            gain[next] = Arrays.stream(gain[agent]).map(value -> -value).toArray();
            splits.add(new Cut(gain, (sum(prices, holders, next) - sum(prices, holders, agent) - 0.1) / SCALE));
        }

        assertThat(splits.meetCuts(50_000_000)).isTrue();

        assertThat(sum(prices, holders, 0)).isEqualTo(sum(prices, holders, 1)).isEqualTo(sum(prices, holders, 2));
        assertThat(holders[0]).isEqualTo(0b001);
        assertThat(holders[1]).isIn(0b001L, 0b010L);
    }

    private static double sum(long[] prices, long[] holders, int agent) {
        return IntStream.range(0, prices.length)
                .mapToDouble(object -> holders[object] == 1L << agent ? (double) prices[object] : 0)
                .sum();
    }
}
