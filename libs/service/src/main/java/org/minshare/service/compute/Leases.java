package org.minshare.service.compute;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.minshare.messages.TaskKey;
import org.minshare.messages.TaskMessage;

/**
 * The tasks that this process holds. The results service hears of those that take long, so that it does not send them
 * again, and answers with those it no longer wants: their job was cancelled or deleted, or has moved on.
 */
final class Leases {
    static final Duration RENEWAL = Duration.ofSeconds(1);

    private final Set<Lease> held = ConcurrentHashMap.newKeySet();

    /** One held task. */
    static final class Lease {
        private final TaskKey key;
        private final long takenAt = System.nanoTime();
        private volatile boolean wanted = true;

        private Lease(TaskKey key) {
            this.key = key;
        }

        boolean isWanted() {
            return wanted;
        }
    }

    /** Holds a task, and gives up the held tasks of its job that it shows to be void. */
    Lease take(TaskMessage.Header task) {
        for (Lease other : held) {
            if (other.key.jobId().equals(task.jobId())
                    && other.key.epoch() == task.epoch()
                    && other.key.taskId() < task.oldestOpenTask()) {
                other.wanted = false;
            }
        }
        Lease lease = new Lease(task.key());
        held.add(lease);
        return lease;
    }

    void release(Lease lease) {
        held.remove(lease);
    }

    int count() {
        return held.size();
    }

    void renew(Coordination results) {
        List<Lease> old = held.stream()
                .filter(lease -> lease.wanted && System.nanoTime() - lease.takenAt > RENEWAL.toNanos())
                .toList();
        if (!old.isEmpty()) {
            List<TaskKey> wanted =
                    results.renew(old.stream().map(lease -> lease.key).toList());
            old.stream().filter(lease -> !wanted.contains(lease.key)).forEach(lease -> lease.wanted = false);
        }
    }
}
