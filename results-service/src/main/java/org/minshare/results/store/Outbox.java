package org.minshare.results.store;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.minshare.messages.EngineCodec;
import org.minshare.messages.TaskKey;
import org.minshare.messages.Work;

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

    private final Session session;

    /** A task that has been sent, and whose lease is running. */
    public record UnderWay(UUID jobId, Integer tasksPartition, Integer graphsPartition) {}

    /** A task that has not been sent, or is overdue. */
    public record Due(UUID jobId, Long taskId, Boolean sentBefore) {}

    /** What goes into a task's record; the instance is null if it is too large to travel with it. */
    public record Leased(
            byte[] task, byte @Nullable [] instance, int epoch, long oldestOpenTask, long allowedMs, boolean queued) {}

    Outbox(Session session) {
        this.session = session;
    }

    /** Keeps other replicas from sending until this transaction ends, or this replica has been frozen for seconds. */
    public void lock() {
        session.createNativeQuery("""
                        select set_config('idle_in_transaction_session_timeout', '5s', true)
                        from pg_advisory_xact_lock(?1)""", String.class)
                .setParameter(1, DISPATCH_LOCK)
                .getSingleResult();
    }

    public List<UnderWay> underWay(long now) {
        return session.createNativeQuery(
                        "select job_id, tasks_partition, graphs_partition from tasks where due_at > 0 and due_at > ?1",
                        UnderWay.class)
                .setParameter(1, now)
                .getResultList();
    }

    /** Returns the first tasks of the jobs that have waited longest, in that order. */
    public List<Due> due(long now, int jobs, int tasksPerJob) {
        return session.createNativeQuery("""
                        select s.job_id, t.task_id, t.sent_at > 0
                        from (select job_id, charged_at from searches s
                              where engine = ?1
                                and (select true from tasks where job_id = s.job_id and due_at <= ?2 limit 1)
                              order by charged_at limit ?3) s,
                        lateral (select task_id, sent_at from tasks where job_id = s.job_id and due_at <= ?2
                                 order by task_id limit ?4) t
                        order by s.charged_at, s.job_id, t.task_id""", Due.class)
                .setParameter(1, EngineCodec.VERSION)
                .setParameter(2, now)
                .setParameter(3, jobs)
                .setParameter(4, tasksPerJob)
                .getResultList();
    }

    /** Marks a task as sent, unless it has just been answered or closed. */
    public Optional<Leased> lease(Due due, int tasksPartition, int graphsPartition, long now) {
        return session
                .createNativeQuery("""
                        update tasks t set sent_at = ?1, due_at = ?2, tasks_partition = ?3, graphs_partition = ?4
                        from searches s, instances i, jobs j
                        where t.job_id = ?5 and s.job_id = ?5 and i.job_id = ?5 and j.id = ?5
                          and t.task_id = (select task_id from tasks
                                           where job_id = ?5 and task_id = ?6 and due_at <= ?1 for update skip locked)
                        returning t.task, case when octet_length(i.document) <= ?7 then i.document end as instance,
                                  s.epoch, s.oldest_open_task, s.limit_ms - s.spent_ms as allowed_ms,
                                  j.state = 'QUEUED' as queued""", Object[].class)
                .setParameter(1, now)
                .setParameter(2, now + LEASE.toMillis())
                .setParameter(3, tasksPartition)
                .setParameter(4, graphsPartition)
                .setParameter(5, due.jobId())
                .setParameter(6, due.taskId())
                .setParameter(7, Work.INLINE_INSTANCE_BYTES)
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> new Leased(
                        (byte[]) row[0], (byte[]) row[1], (Integer) row[2], (Long) row[3], (Long) row[4], (Boolean)
                                row[5]));
    }

    /** Marks a queued job as running, and returns when it was created. */
    public Optional<Instant> markRunning(UUID jobId) {
        return session.createNativeQuery("""
                        update jobs set state = 'RUNNING', revision = revision + 1
                        where id = (select id from jobs where id = ?1 and state = 'QUEUED' for no key update skip locked)
                        returning created_at""", Instant.class).setParameter(1, jobId).getResultList().stream()
                .findFirst();
    }

    /** Extends the lease of a task that some process is holding, and tells whether its verdict is still wanted. */
    public boolean renew(TaskKey key, long now) {
        return session.createNativeQuery("""
                        with wanted as (select task_id from tasks join searches using (job_id)
                                        where job_id = ?1 and task_id = ?2 and epoch = ?3 and due_at is not null),
                             renewed as (update tasks set due_at = ?4
                                         where job_id = ?1
                                           and task_id = (select task_id from tasks
                                                          where job_id = ?1 and task_id = (select task_id from wanted)
                                                            and due_at is not null for update skip locked))
                        select exists (select from wanted)""", Boolean.class)
                .setParameter(1, key.jobId())
                .setParameter(2, key.taskId())
                .setParameter(3, key.epoch())
                .setParameter(4, now + LEASE.toMillis())
                .getSingleResult();
    }
}
