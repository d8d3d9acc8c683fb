package org.minshare.core.search.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.pareto.Samples;
import org.minshare.core.search.Effort;

/** Each way to pack finds a packing exactly when trying every assignment does. */
class BinPackingTest {
    private static final long NO_LIMIT = Long.MAX_VALUE / 2;

    /** Packs, and checks the packing if it finds one. */
    @FunctionalInterface
    private interface Packer {
        Bins.Outcome pack(Bins bins, long limit);
    }

    private final Effort effort = new Effort(Stop.NEVER);

    @Test
    void itemByItem() {
        assertAgreesWithBruteForce((bins, limit) -> {
            ItemByItem packing = new ItemByItem(bins);
            return checked(packing.pack(limit, effort), bins, packing.binOf, packing.sums);
        });
    }

    @Test
    void binByBin() {
        assertAgreesWithBruteForce((bins, limit) -> {
            BinByBin packing = new BinByBin(bins, BinByBin.Coupling.NONE, limit, effort);
            return checked(packing.pack(), bins, packing.binOf, packing.sums);
        });
    }

    @Test
    void remaindersRuleOutSomePackingsButNoneThatExists() {
        int ruledOut = 0;
        for (int seed = 0; seed < 5 * Samples.SEEDS; seed++) {
            Bins bins = draw(Samples.random(seed));
            long[] amounts = bins.amounts();
            int grain = 2 + seed % 4;

            boolean fit = new Remainders(amounts, item -> amounts[item] % grain != 0).fit(bins.ranges());

            assertThat(fit || !canBePacked(bins, 0, new long[bins.count()]))
                    .as("seed %s", seed)
                    .isTrue();
            ruledOut += fit ? 0 : 1;
        }
        assertThat(ruledOut).isPositive();
    }

    @Test
    void oneOddItemGivesOnlyOneBinItsRemainder() {
        Remainders remainders = new Remainders(new long[] {70, 40, 20, -15}, item -> item == 3);

        assertThat(remainders.fit(new Range[] {new Range(25, 25), new Range(20, 20), new Range(70, 70)}))
                .isTrue();
        assertThat(remainders.fit(new Range[] {new Range(25, 25), new Range(35, 35), new Range(55, 55)}))
                .isFalse();
    }

    private static void assertAgreesWithBruteForce(Packer packer) {
        Set<Bins.Outcome> seen = EnumSet.noneOf(Bins.Outcome.class);
        for (int seed = 0; seed < 5 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Bins bins = draw(random);
            Bins.Outcome truth =
                    canBePacked(bins, 0, new long[bins.count()]) ? Bins.Outcome.PACKED : Bins.Outcome.IMPOSSIBLE;

            Bins.Outcome unlimited = packer.pack(bins, NO_LIMIT);
            Bins.Outcome limited = packer.pack(bins, 1L << random.nextInt(12));

            assertThat(unlimited).as("seed %s", seed).isEqualTo(truth);
            assertThat(limited).as("seed %s, cut short", seed).isIn(truth, Bins.Outcome.GAVE_UP);
            seen.add(unlimited);
            seen.add(limited);
        }
        assertThat(seen).containsExactlyInAnyOrder(Bins.Outcome.values());
    }

    /** Narrow ranges near the sums of a random packing or near even parts, with equal items, debts and alike bins. */
    private static Bins draw(Random random) {
        int count = 2 + random.nextInt(3);
        int largest = random.nextBoolean() ? 6 : 150;
        boolean debts = random.nextBoolean();
        long[] amounts = IntStream.range(0, 1 + random.nextInt(count == 2 ? 13 : count == 3 ? 10 : 7))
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
        long[] allowed = new long[amounts.length];
        Range[] ranges = new Range[count];
        boolean[] likePrevious = new boolean[count];
        for (int bin = 0; bin < count; bin++) {
            likePrevious[bin] = bin > 0 && random.nextInt(centres[bin] == centres[bin - 1] ? 4 : 1) > 0;
            ranges[bin] = likePrevious[bin]
                    ? ranges[bin - 1]
                    : new Range(centres[bin] - random.nextInt(2), centres[bin] + random.nextInt(3));
            for (int item = 0; item < amounts.length; item++) {
                boolean allows = likePrevious[bin] ? (allowed[item] >> (bin - 1) & 1) != 0 : random.nextInt(10) > 0;
                allowed[item] |= allows ? 1L << bin : 0;
            }
        }
        Arrays.setAll(allowed, item -> allowed[item] == 0 ? (1L << count) - 1 : allowed[item]);
        return new Bins(amounts, allowed, ranges, likePrevious);
    }

    private static boolean canBePacked(Bins bins, int item, long[] sums) {
        if (item == bins.amounts().length) {
            return areInRange(bins, sums);
        }
        boolean found = false;
        for (int bin = 0; bin < sums.length && !found; bin++) {
            sums[bin] += bins.amounts()[item];
            found = (bins.allowed()[item] >> bin & 1) != 0 && canBePacked(bins, item + 1, sums);
            sums[bin] -= bins.amounts()[item];
        }
        return found;
    }

    private static Bins.Outcome checked(Bins.Outcome outcome, Bins bins, int[] binOf, long[] claimedSums) {
        if (outcome == Bins.Outcome.PACKED) {
            long[] sums = new long[bins.count()];
            for (int item = 0; item < binOf.length; item++) {
                assertThat(bins.allowed()[item] >> binOf[item] & 1)
                        .as("allowed")
                        .isOne();
                sums[binOf[item]] += bins.amounts()[item];
            }
            assertThat(claimedSums).isEqualTo(sums);
            assertThat(areInRange(bins, sums)).isTrue();
        }
        return outcome;
    }

    private static boolean areInRange(Bins bins, long[] sums) {
        for (int bin = 0; bin < sums.length; bin++) {
            if (sums[bin] < bins.ranges()[bin].least() || sums[bin] > bins.ranges()[bin].most()) {
                return false;
            }
        }
        return true;
    }
}
