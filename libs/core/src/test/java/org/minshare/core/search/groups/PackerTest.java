package org.minshare.core.search.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.pareto.Samples;
import org.minshare.core.search.Effort;
import org.minshare.core.search.groups.Packer.Outcome;

/** The packer finds a packing exactly when trying every assignment does. */
class PackerTest {
    private static final long NO_LIMIT = Long.MAX_VALUE / 2;

    private final Effort effort = new Effort(Stop.NEVER);

    @Test
    void agreesWithBruteForceOrGivesUp() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int seed = 0; seed < 15 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Bins bins = draw(random);
            Outcome truth = canBePacked(bins, sums -> true) ? Outcome.PACKED : Outcome.IMPOSSIBLE;

            Outcome unlimited = pack(bins, null, NO_LIMIT);
            Outcome limited = pack(bins, null, 1L << random.nextInt(14));

            assertThat(unlimited).as("seed %s", seed).isEqualTo(truth);
            assertThat(limited).as("seed %s, cut short", seed).isIn(truth, Outcome.GAVE_UP);
            seen.add(unlimited);
            seen.add(limited);
        }
        assertThat(seen).containsExactlyInAnyOrder(Outcome.values());
    }

    /** The coupling here keeps each bin's sum within 1 of every other's, as envy would. */
    @Test
    void findsAPackingThatMeetsTheCouplingExactlyIfThereIsOne() {
        Packer.Coupling close = new Packer.Coupling() {
            @Override
            public Range rangeOf(int bin, long filled, long[] sums) {
                LongSummaryStatistics others = IntStream.range(0, sums.length)
                        .filter(other -> (filled >>> other & 1) != 0)
                        .mapToLong(other -> sums[other])
                        .summaryStatistics();
                return others.getMax() - others.getMin() > 1
                        ? new Range(1, 0)
                        : new Range(others.getMax() - 1, others.getMin() + 1);
            }

            @Override
            public boolean canExchange(int bin, int other) {
                return true;
            }
        };
        int ruledOut = 0;
        for (int seed = 0; seed < 5 * Samples.SEEDS; seed++) {
            Bins bins = draw(Samples.random(seed));
            boolean possible =
                    canBePacked(bins, sums -> !close.rangeOf(0, -1L, sums).isEmpty());

            assertThat(pack(bins, close, NO_LIMIT))
                    .as("seed %s", seed)
                    .isEqualTo(possible ? Outcome.PACKED : Outcome.IMPOSSIBLE);
            ruledOut += !possible && canBePacked(bins, sums -> true) ? 1 : 0;
        }
        assertThat(ruledOut).isPositive();
    }

    /** One balance of 11,325 can't make three bins end in 5, which a search over the round items would not see in time. */
    @Test
    void oneOddItemGivesOnlyOneBinItsLastDigit() {
        long[] amounts = IntStream.range(0, 61)
                .mapToLong(item -> item == 0 ? 11_325 : 10L * (3000 - 37 * item))
                .toArray();
        long third = Arrays.stream(amounts).sum() / 30 * 10 + 5;
        long rest = Arrays.stream(amounts).sum() - 2 * third;
        long[] anywhere = new long[amounts.length];
        Arrays.fill(anywhere, 0b111);
        Range[] ranges = {new Range(third, third), new Range(third, third), new Range(rest, rest)};

        assertThat(pack(new Bins(amounts, 1, anywhere, ranges), null, 20_000)).isEqualTo(Outcome.IMPOSSIBLE);
    }

    @Test
    void aShapeForgetsOnlyTheOrderOfTheBins() {
        long[] amounts = {6, 4, 2};
        Bins bins = new Bins(amounts, 0, new long[] {0b01, 0b11, 0b11}, new Range[] {new Range(5, 6), new Range(6, 8)});
        Range[] swapped = {new Range(6, 9), new Range(6, 6)};

        assertThat(new Bins(amounts, 0, new long[] {0b10, 0b11, 0b11}, swapped).shape())
                .isEqualTo(bins.shape());
        assertThat(new Bins(amounts, 0, bins.allowed(), swapped).shape()).isNotEqualTo(bins.shape());
    }

    /** Ranges near the sums of a random packing or near even parts, with equal items, debts and alike bins. */
    private static Bins draw(Random random) {
        int count = 2 + random.nextInt(3);
        int largest = random.nextBoolean() ? 6 : 150;
        boolean debts = random.nextBoolean();
        long[] amounts = IntStream.range(0, 1 + random.nextInt(count == 2 ? 12 : count == 3 ? 9 : 7))
                .mapToObj(item -> (1L + random.nextInt(largest)) * (debts && random.nextInt(3) == 0 ? -1 : 1))
                .sorted(Comparator.<Long>comparingLong(amount -> -Math.abs(amount))
                        .thenComparingLong(amount -> amount))
                .mapToLong(Long::longValue)
                .toArray();
        long[] centres = new long[count];
        Arrays.stream(amounts).forEach(amount -> centres[random.nextInt(count)] += amount);
        if (random.nextBoolean()) {
            Arrays.fill(centres, Arrays.stream(amounts).sum() / count);
        }
        boolean onlyLeast = random.nextInt(3) == 0;
        int barred = random.nextBoolean() ? 3 : 20;
        long[] allowed = new long[amounts.length];
        Range[] ranges = new Range[count];
        for (int bin = 0; bin < count; bin++) {
            ranges[bin] = onlyLeast
                    ? new Range(centres[bin] - random.nextInt(1 + largest / 6), 10_000)
                    : new Range(centres[bin] - random.nextInt(2), centres[bin] + random.nextInt(3));
            for (int item = 0; item < amounts.length; item++) {
                allowed[item] |= random.nextInt(barred) > 0 ? 1L << bin : 0;
            }
        }
        Arrays.setAll(allowed, item -> allowed[item] == 0 ? (1L << count) - 1 : allowed[item]);
        return new Bins(amounts, random.nextInt(2) * random.nextInt(3), allowed, ranges);
    }

    private static boolean canBePacked(Bins bins, Predicate<long[]> accepts) {
        return canBePacked(bins, accepts, 0, new long[bins.ranges().length]);
    }

    private static boolean canBePacked(Bins bins, Predicate<long[]> accepts, int item, long[] sums) {
        if (item == bins.amounts().length) {
            return areInRange(bins, sums) && accepts.test(sums);
        }
        boolean found = false;
        for (int bin = 0; bin < sums.length && !found; bin++) {
            sums[bin] += bins.amounts()[item];
            found = (bins.allowed()[item] >> bin & 1) != 0 && canBePacked(bins, accepts, item + 1, sums);
            sums[bin] -= bins.amounts()[item];
        }
        return found;
    }

    /** Packs, and checks the packing if it finds one. */
    private Outcome pack(Bins bins, Packer.Coupling coupling, long limit) {
        Packer packer = new Packer(bins, coupling, effort);
        Outcome outcome = packer.pack(limit);
        if (outcome == Outcome.PACKED) {
            long[] sums = new long[bins.ranges().length];
            for (int item = 0; item < packer.binOf.length; item++) {
                assertThat(bins.allowed()[item] >> packer.binOf[item] & 1)
                        .as("allowed")
                        .isOne();
                sums[packer.binOf[item]] += bins.amounts()[item];
            }
            assertThat(packer.sums).isEqualTo(sums);
            assertThat(areInRange(bins, sums)).isTrue();
        }
        return outcome;
    }

    private static boolean areInRange(Bins bins, long[] sums) {
        return IntStream.range(0, sums.length)
                .allMatch(bin -> sums[bin] >= bins.ranges()[bin].least() && sums[bin] <= bins.ranges()[bin].most());
    }
}
