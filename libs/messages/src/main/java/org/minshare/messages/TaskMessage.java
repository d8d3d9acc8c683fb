package org.minshare.messages;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A task on its way from the results service, through an enumerator and an LP worker, and back.
 *
 * @param payload the task, its batch or its verdict, by {@link EngineCodec}; empty once the job's time is up
 * @param instance the canonical instance; empty if it is large, and must be fetched from the results service
 */
public record TaskMessage(Header header, byte[] payload, byte[] instance) {
    /** The largest instance that travels with each of its tasks. */
    public static final int INLINE_INSTANCE_BYTES = 16 * 1024;

    /** In place of a partition: the task does not pass through that topic. */
    public static final int NO_PARTITION = -1;

    /**
     * Where a task belongs, where it goes next, and how long it has taken.
     *
     * @param engine the {@link EngineCodec#VERSION} of the payload
     * @param oldestOpenTask when this task was sent, the job had no more use for tasks with a lower id
     * @param graphsPartition where the batch goes: to the worker that had least to do. It is {@link #NO_PARTITION} for a
     *     task that is sent straight to a worker, which judges its graphs on the spot
     */
    public record Header(
            UUID jobId,
            int epoch,
            long taskId,
            String engine,
            long oldestOpenTask,
            int graphsPartition,
            Timing timing) {
        public Header {
            Objects.requireNonNull(jobId);
            Objects.requireNonNull(engine);
            Objects.requireNonNull(timing);
        }

        public TaskKey key() {
            return new TaskKey(jobId, epoch, taskId);
        }
    }

    /**
     * A task's account of its job's time. It holds durations only, so the hosts' clocks need not agree.
     *
     * @param allowedMs what was left of the job's time limit when the task was sent
     * @param spentMs how long the processes that held the task were working for its job
     * @param waitedMs how long they held it while working for other jobs
     * @param timeUp whether the task was abandoned because it had spent what it was allowed
     */
    public record Timing(long allowedMs, long spentMs, long waitedMs, boolean timeUp) {
        public static Timing allowing(long allowedMs) {
            return new Timing(allowedMs, 0, 0, false);
        }

        public Timing plus(long moreSpentMs, long moreWaitedMs, boolean ranOut) {
            return new Timing(allowedMs, spentMs + moreSpentMs, waitedMs + moreWaitedMs, timeUp || ranOut);
        }

        public long leftMs() {
            return allowedMs - spentMs;
        }
    }

    public static TaskMessage decode(byte @Nullable [] value) {
        Envelope<Header> envelope = Envelope.decode(value, Header.class);
        return new TaskMessage(envelope.header(), envelope.first(), envelope.second());
    }

    public byte[] encode() {
        return new Envelope<>(header, payload, instance).encode();
    }

    /** Tells whether this release's engine wrote the payload. A message of any other engine is dropped unread. */
    public boolean isOfThisEngine() {
        return header.engine.equals(EngineCodec.VERSION);
    }

    /** Tells whether a message that reaches a worker holds a task to search, and not a batch. */
    public boolean skipsEnumerator() {
        return header.graphsPartition == NO_PARTITION;
    }

    /** Returns the same task one step further on. */
    public TaskMessage next(Timing timing, byte[] nextPayload, boolean withInstance) {
        Header next = new Header(
                header.jobId,
                header.epoch,
                header.taskId,
                header.engine,
                header.oldestOpenTask,
                header.graphsPartition,
                timing);
        return new TaskMessage(next, nextPayload, withInstance ? instance : new byte[0]);
    }
}
