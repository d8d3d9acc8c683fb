package org.minshare.service.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.minshare.messages.TaskKey;

class CoreSchedulerTest {
    private final AtomicLong nanos = new AtomicLong();
    private final CoreScheduler scheduler = new CoreScheduler(1, nanos::get);

    @Test
    void waitingBehindItsOwnJobIsSpentAndBehindAnotherIsNot() {
        UUID job = UUID.randomUUID();
        CompletableFuture<Long> begun = new CompletableFuture<>();
        CompletableFuture<Long> proceed = new CompletableFuture<>();
        CompletableFuture<Void> first = scheduler.submit(
                new TaskKey(job, 0, 0),
                scheduled -> scheduled.compute(() -> {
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
        return scheduler
                .submit(
                        new TaskKey(job, 0, 1),
                        scheduled -> scheduled.compute(
                                () -> times.complete(List.of(scheduled.checkpoint(), scheduled.waitedMs()))))
                .thenCompose(done -> times);
    }
}
