package org.minshare.service.compute;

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
 * Holds a job's outcomes back while there is plenty more of it to do, and then lets them go together. A group costs the
 * broker and the database about what a single outcome does, and comes back as a group of new tasks.
 */
final class OutputBuffer<T> {
    private final Map<UUID, Group<T>> held = new HashMap<>();
    private final Function<List<T>, CompletableFuture<Void>> publisher;
    private final Executor later;

    private static final class Group<T> {
        private final List<T> outcomes = new ArrayList<>();
        private final CompletableFuture<List<T>> released = new CompletableFuture<>();
        private final CompletableFuture<Void> published;

        Group(Function<List<T>, CompletableFuture<Void>> publisher) {
            published = released.thenCompose(publisher);
        }
    }

    OutputBuffer(Duration longestHold, Function<List<T>, CompletableFuture<Void>> publisher) {
        this.publisher = publisher;
        later = CompletableFuture.delayedExecutor(
                longestHold.toMillis(),
                TimeUnit.MILLISECONDS,
                Executors.newSingleThreadExecutor(Threads.named("output")));
    }

    /** Completes once the outcome is published. One that can't wait takes those held before it along, in order. */
    CompletableFuture<Void> join(UUID jobId, T outcome, boolean canWait) {
        Group<T> group;
        boolean first;
        synchronized (this) {
            group = held.computeIfAbsent(jobId, id -> new Group<>(publisher));
            first = group.outcomes.isEmpty();
            group.outcomes.add(outcome);
        }
        if (!canWait) {
            release(jobId, group);
        } else if (first) {
            later.execute(() -> release(jobId, group));
        }
        return group.published;
    }

    private void release(UUID jobId, Group<T> group) {
        synchronized (this) {
            held.remove(jobId, group);
        }
        group.released.complete(group.outcomes);
    }
}
