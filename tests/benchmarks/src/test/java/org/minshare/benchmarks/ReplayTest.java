package org.minshare.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.minshare.benchmarks.Recording.Fold;
import org.minshare.benchmarks.Replay.Transport;

class ReplayTest {
    private static final Transport FREE = new Transport(0, 0, 1);

    /** One task opens three, and the last of those opens a fifth. */
    private static final Recording FAN = new Recording(
            List.of(0L),
            List.of(fold(0, 10, 1L, 2L, 3L), fold(1, 30), fold(2, 10), fold(3, 10, 4L), fold(4, 10)),
            true);

    @Test
    void oneWorkerTakesTheSumOfTheCosts() {
        assertThat(new Replay(FAN, 1, FREE).run()).isEqualTo(new Replay.Outcome(70, 1, 0));
    }

    @Test
    void aSlowTaskHoldsBackWhatLaterOnesOpen() {
        assertThat(new Replay(FAN, 64, FREE).run().millis()).isEqualTo(10 + 30 + 10);
    }

    @Test
    void eachStageTakesThreeHopsAndACommit() {
        assertThat(new Replay(FAN, 64, new Transport(1, 2, 1)).run().millis()).isEqualTo(50 + 3 * (3 + 2));
    }

    @Test
    void commitsRunOneAtATime() {
        assertThat(new Replay(FAN, 64, new Transport(0, 100, 1)).run().millis()).isEqualTo(3 * 10 + 5 * 100);
        assertThat(new Replay(FAN, 64, new Transport(0, 100, 9)).run().millis()).isEqualTo(3 * 10 + 4 * 100);
    }

    private static Fold fold(long task, double millis, Long... opened) {
        return new Fold(task, millis, List.of(opened), List.of());
    }
}
