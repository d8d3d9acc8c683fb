package org.minshare.results.store;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The tasks that a job's search still waits for, each with its verdict if that came before its turn. The caller holds
 * the job's lock. {@link Outbox} sends them.
 */
@Singleton
public class StoredTasks {
    private final Sql sql;

    StoredTasks(Sql sql) {
        this.sql = sql;
    }

    /** Takes the encoded tasks by id. */
    public void open(UUID jobId, Map<Long, byte[]> tasks) {
        if (!tasks.isEmpty()) {
            sql.execute("""
                    insert into tasks (job_id, task_id, task, due_at, sent_at, tasks_partition, graphs_partition)
                    select ?, id, task, 0, 0, 0, 0 from unnest(?, ?) as opened (id, task)""", jobId, ids(tasks.keySet()), tasks.values().toArray(byte[][]::new));
        }
    }

    /** Returns, for those of the tasks that have no verdict yet, when they were last sent. */
    public Map<Long, Long> unanswered(UUID jobId, Collection<Long> taskIds) {
        return sql
                .query(
                        "select task_id, sent_at from tasks where job_id = ? and task_id = any(?) and due_at is not null",
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        jobId,
                        ids(taskIds))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Set<Long> answered(UUID jobId) {
        return Set.copyOf(sql.query(
                "select task_id from tasks where job_id = ? and due_at is null", row -> row.getLong(1), jobId));
    }

    public byte[] verdictOf(UUID jobId, long taskId) {
        return sql.query(
                        "select verdict from tasks where job_id = ? and task_id = ?",
                        row -> row.getBytes(1),
                        jobId,
                        taskId)
                .get(0);
    }

    public void answer(UUID jobId, long taskId, byte[] verdict) {
        sql.execute(
                "update tasks set verdict = ?, due_at = null where job_id = ? and task_id = ?", verdict, jobId, taskId);
    }

    public void close(UUID jobId, List<Long> taskIds) {
        if (!taskIds.isEmpty()) {
            sql.execute("delete from tasks where job_id = ? and task_id = any(?)", jobId, ids(taskIds));
        }
    }

    public void closeAll(UUID jobId) {
        sql.execute("delete from tasks where job_id = ?", jobId);
    }

    private static long[] ids(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
