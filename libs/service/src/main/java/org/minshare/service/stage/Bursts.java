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
import org.minshare.service.Threads;

/**
 * Holds a job's outcomes back while there is plenty more of it to do, and then lets them go together. A burst costs the
 * broker and the database about what a single record does, and comes back as a burst of new tasks.
 */
final class Bursts {
    private final Map<UUID, List<CompletableFuture<Void>>> held = new HashMap<>();
    private final Executor later;

    Bursts(Duration longestHold) {
        later = CompletableFuture.delayedExecutor(
                longestHold.toMillis(),
                TimeUnit.MILLISECONDS,
                Executors.newSingleThreadExecutor(Threads.named("bursts")));
    }

    /** Completes when an outcome is to be published. One that can't wait takes those held before it along, in order. */
    CompletableFuture<Void> join(UUID jobId, boolean canWait) {
        CompletableFuture<Void> go = new CompletableFuture<>();
        List<CompletableFuture<Void>> burst;
        boolean first;
        synchronized (this) {
            burst = held.computeIfAbsent(jobId, id -> new ArrayList<>());
            first = burst.isEmpty();
            burst.add(go);
        }
        if (!canWait) {
            release(jobId, burst);
        } else if (first) {
            later.execute(() -> release(jobId, burst));
        }
        return go;
    }

    private void release(UUID jobId, List<CompletableFuture<Void>> burst) {
        synchronized (this) {
            held.remove(jobId, burst);
        }
        burst.forEach(go -> go.complete(null));
    }
}
