package org.minshare.service.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.minshare.messages.TaskKey;

class TurnsTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Turns turns = new Turns(1, nanos::get);

    @Test
    void waitingBehindItsOwnJobIsSpentAndBehindAnotherIsNot() {
        UUID job = UUID.randomUUID();
        CompletableFuture<Long> begun = new CompletableFuture<>();
        CompletableFuture<Long> proceed = new CompletableFuture<>();
        CompletableFuture<Void> first = turns.submit(
                new TaskKey(job, 0, 0),
                turn -> turn.compute(() -> {
                    begun.complete(0L);
                    return nanos.addAndGet(proceed.join());
                }));
        begun.join();
        CompletableFuture<List<Long>> own = spentAndWaited(job);
        CompletableFuture<List<Long>> other = spentAndWaited(UUID.randomUUID());

        proceed.complete(700_000_000L);

        first.join();
        assertThat(own.join()).containsExactly(700L, 0L);
        assertThat(other.join()).containsExactly(0L, 700L);
    }

    private CompletableFuture<List<Long>> spentAndWaited(UUID job) {
        CompletableFuture<List<Long>> times = new CompletableFuture<>();
        return turns.submit(
                        new TaskKey(job, 0, 1),
                        turn -> turn.compute(() -> times.complete(List.of(turn.checkpoint(), turn.waitedMs()))))
                .thenCompose(done -> times);
    }
}
