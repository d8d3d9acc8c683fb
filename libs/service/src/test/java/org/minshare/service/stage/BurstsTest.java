package org.minshare.service.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BurstsTest {
    private final UUID job = UUID.randomUUID();

    @Test
    void anOutcomeThatCannotWaitTakesItsOwnJobsAlong() {
        Bursts bursts = new Bursts(Duration.ofHours(1));
        CompletableFuture<Void> held = bursts.join(job, true);

        assertThat(bursts.join(UUID.randomUUID(), false)).isDone();
        assertThat(held).isNotDone();

        assertThat(bursts.join(job, false)).isDone();
        assertThat(held).isDone();
    }

    @Test
    void nothingIsHeldForEver() {
        assertThat(new Bursts(Duration.ofMillis(1)).join(job, true)).succeedsWithin(Duration.ofMinutes(1));
    }
}
