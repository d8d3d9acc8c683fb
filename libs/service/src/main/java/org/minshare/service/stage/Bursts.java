package org.minshare.service.stage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.minshare.service.Threads;

/**
 * Holds a job's outcomes back while there is plenty more of it to do, and then lets them go together. A burst costs the
 * broker and the database about what a single outcome does, and comes back as a burst of new tasks.
 */
final class Bursts<T> {
    private final Map<UUID, Burst<T>> held = new HashMap<>();
    private final Function<List<T>, CompletableFuture<Void>> publisher;
    private final Executor later;

    private static final class Burst<T> {
        private final List<T> outcomes = new ArrayList<>();
        private final CompletableFuture<List<T>> released = new CompletableFuture<>();
        private final CompletableFuture<Void> published;

        Burst(Function<List<T>, CompletableFuture<Void>> publisher) {
            published = released.thenCompose(publisher);
        }
    }

    Bursts(Duration longestHold, Function<List<T>, CompletableFuture<Void>> publisher) {
        this.publisher = publisher;
        later = CompletableFuture.delayedExecutor(
                longestHold.toMillis(),
                TimeUnit.MILLISECONDS,
                Executors.newSingleThreadExecutor(Threads.named("bursts")));
    }

    /** Completes once the outcome is published. One that can't wait takes those held before it along, in order. */
    CompletableFuture<Void> join(UUID jobId, T outcome, boolean canWait) {
        Burst<T> burst;
        boolean first;
        synchronized (this) {
            burst = held.computeIfAbsent(jobId, id -> new Burst<>(publisher));
            first = burst.outcomes.isEmpty();
            burst.outcomes.add(outcome);
        }
        if (!canWait) {
            release(jobId, burst);
        } else if (first) {
            later.execute(() -> release(jobId, burst));
        }
        return burst.published;
    }

    private void release(UUID jobId, Burst<T> burst) {
        synchronized (this) {
            held.remove(jobId, burst);
        }
        burst.released.complete(burst.outcomes);
    }
}
