package org.minshare.core.search.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.search.Effort;

class PackingTest {
    @Test
    void packsExactlyWhenBruteForceCan() {
        Random random = new Random(2);
        int possible = 0;
        for (int trial = 0; trial < 3000; trial++) {
            long[] amounts = random.longs(2 + random.nextInt(8), random.nextBoolean() ? -6 : -200, 0)
                    .sorted()
                    .map(Math::abs)
                    .toArray();
            long[] targets = new long[2 + random.nextInt(3)];
            boolean even = random.nextBoolean();
            int unit = 0;
            for (long amount : amounts) {
                for (int bin = random.nextInt(targets.length), left = (int) amount; left > 0; left--) {
                    targets[even ? unit++ % targets.length : bin]++;
                }
            }

            Packing.Answer answer = Packing.pack(amounts, targets, new Effort(Stop.NEVER));

            assertThat(answer.gaveUp()).isFalse();
            assertThat(answer.binOf() != null).isEqualTo(fits(amounts, 0, targets));
            if (answer.binOf() != null) {
                long[] filled = new long[targets.length];
                for (int item = 0; item < amounts.length; item++) {
                    filled[answer.binOf()[item]] += amounts[item];
                }
                assertThat(filled).isEqualTo(targets);
                possible++;
            }
        }
        assertThat(possible).isBetween(1000, 2500);
    }

    @Test
    void aHugeBinThatNothingFitsNeedsNoTable() {
        long huge = 1L << 39;

        Packing.Answer answer = Packing.pack(
                new long[] {huge + 1, huge - 1, 1}, new long[] {huge - 1, huge + 2}, new Effort(Stop.NEVER));
        Packing.Answer none = Packing.pack(
                new long[] {huge + 1, huge - 1}, new long[] {huge / 2, huge + huge / 2}, new Effort(Stop.NEVER));

        assertThat(answer.binOf()).containsExactly(1, 0, 1);
        assertThat(none.impossible()).isTrue();
    }

    private static boolean fits(long[] amounts, int item, long[] room) {
        boolean fits = item == amounts.length;
        for (int bin = 0; bin < room.length && !fits; bin++) {
            room[bin] -= amounts[item];
            fits = room[bin] >= 0 && fits(amounts, item + 1, room);
            room[bin] += amounts[item];
        }
        return fits;
    }
}
