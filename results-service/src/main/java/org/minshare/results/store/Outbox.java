package org.minshare.results.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.EngineCodec;
import org.minshare.messages.TaskKey;
import org.minshare.messages.TaskMessage;

/**
 * The open tasks of all jobs, seen as things to send. Its statements skip rows that are locked, so it never waits for
 * a job that is being folded, and can't deadlock with one.
 */
@Singleton
public class Outbox {
    /** A task is sent again when nothing has been heard of it for this long. */
    public static final Duration LEASE = Duration.ofSeconds(8);

    /** Any number that nothing else locks. */
    private static final long DISPATCH_LOCK = 0x6d696e7368617265L;

    private final Sql sql;

    /** A task that has been sent, and whose lease is running. */
    public record UnderWay(UUID jobId, int tasksPartition, int graphsPartition) {}

    /** A task that has not been sent, or is overdue. */
    public record Due(UUID jobId, long taskId, boolean sentBefore) {}

    /**
     * What goes into a task's record.
     *
     * @param instance empty if it is too large to travel with the task
     * @param queued whether the job has yet to be marked as running
     */
    public record Leased(
            byte[] task, byte[] instance, int epoch, long oldestOpenTask, long allowedMs, boolean queued) {}

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /** Keeps other replicas from sending until this transaction ends, or this replica has been frozen for seconds. */
    public void lock() {
        sql.execute(
                "select set_config('idle_in_transaction_session_timeout', '5s', true), pg_advisory_xact_lock(?)",
                DISPATCH_LOCK);
    }

    public List<UnderWay> underWay(long now) {
        return sql.query(
                "select job_id, tasks_partition, graphs_partition from tasks where due_at > 0 and due_at > ?",
                row -> new UnderWay(row.getObject(1, UUID.class), row.getInt(2), row.getInt(3)),
                now);
    }

    /** Returns the first tasks of the jobs that have waited longest, in that order. */
    public List<Due> due(long now, int jobs, int tasksPerJob) {
        return sql.query(
                """
                select s.job_id, t.task_id, t.sent_at > 0
                from (select job_id, charged_at from searches s
                      where engine = ? and (select true from tasks where job_id = s.job_id and due_at <= ? limit 1)
                      order by charged_at limit ?) s,
                lateral (select task_id, sent_at from tasks where job_id = s.job_id and due_at <= ?
                         order by task_id limit ?) t
                order by s.charged_at, s.job_id, t.task_id""",
                row -> new Due(row.getObject(1, UUID.class), row.getLong(2), row.getBoolean(3)),
                EngineCodec.VERSION,
                now,
                jobs,
                now,
                tasksPerJob);
    }

    /** Marks a task as sent, unless it has just been answered or closed. */
    public Optional<Leased> lease(Due due, int tasksPartition, int graphsPartition, long now) {
        return sql
                .query(
                        """
                        with free as (select job_id, task_id from tasks
                                      where job_id = ? and task_id = ? and due_at <= ? for update skip locked),
                             sent as (update tasks t
                                      set sent_at = ?, due_at = ?, tasks_partition = ?, graphs_partition = ?
                                      where (job_id, task_id) = (select job_id, task_id from free)
                                      returning job_id, task)
                        select task,
                               (select document from instances where job_id = sent.job_id and length(document) <= ?),
                               epoch, oldest_open_task, limit_ms - spent_ms,
                               (select state = 'QUEUED' from jobs where id = sent.job_id)
                        from sent, searches where searches.job_id = ?""",
                        row -> new Leased(
                                row.getBytes(1),
                                Objects.requireNonNullElse(row.getBytes(2), new byte[0]),
                                row.getInt(3),
                                row.getLong(4),
                                row.getLong(5),
                                row.getBoolean(6)),
                        due.jobId(),
                        due.taskId(),
                        now,
                        now,
                        now + LEASE.toMillis(),
                        tasksPartition,
                        graphsPartition,
                        TaskMessage.INLINE_INSTANCE_BYTES,
                        due.jobId())
                .stream()
                .findFirst();
    }

    /** Marks a queued job as running, and returns when it was created. */
    public Optional<Instant> markRunning(UUID jobId) {
        return sql.query("""
                        update jobs set state = 'RUNNING', revision = revision + 1
                        where id = (select id from jobs where id = ? and state = 'QUEUED' for no key update skip locked)
                        returning created_at""", row -> row.getTimestamp(1).toInstant(), jobId).stream()
                .findFirst();
    }

    /** Extends the lease of a task that some process is holding, and tells whether its verdict is still wanted. */
    public boolean renew(TaskKey key, long now) {
        return !sql.query("""
                        with wanted as (select job_id, task_id from tasks join searches using (job_id)
                                        where job_id = ? and task_id = ? and epoch = ? and due_at is not null),
                             free as (select job_id, task_id from tasks
                                      where (job_id, task_id) = (select job_id, task_id from wanted)
                                        and due_at is not null for update skip locked),
                             renewed as (update tasks set due_at = ?
                                         where (job_id, task_id) = (select job_id, task_id from free))
                        select from wanted""", row -> true, key.jobId(), key.taskId(), key.epoch(), now + LEASE.toMillis())
                .isEmpty();
    }
}
