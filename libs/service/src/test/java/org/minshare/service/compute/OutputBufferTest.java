package org.minshare.service.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class OutputBufferTest {
    private final UUID job = UUID.randomUUID();
    private final List<List<String>> published = new CopyOnWriteArrayList<>();

    @Test
    void anOutcomeThatCannotWaitTakesItsOwnJobsAlong() {
        OutputBuffer<String> output = new OutputBuffer<>(Duration.ofHours(1), this::publish);
        CompletableFuture<Void> held = output.join(job, "first", true);

        assertThat(output.join(UUID.randomUUID(), "other", false)).isDone();
        assertThat(held).isNotDone();

        assertThat(output.join(job, "second", false)).isDone();
        assertThat(held).isDone();
        assertThat(published).containsExactly(List.of("other"), List.of("first", "second"));
    }

    @Test
    void nothingIsHeldForEver() {
        assertThat(new OutputBuffer<>(Duration.ofMillis(1), this::publish).join(job, "alone", true))
                .succeedsWithin(Duration.ofMinutes(1));
        assertThat(published).containsExactly(List.of("alone"));
    }

    private CompletableFuture<Void> publish(List<String> outcomes) {
        published.add(outcomes);
        return CompletableFuture.completedFuture(null);
    }
}
