package org.minshare.results.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A task that its search still waits for, with its verdict if that came before its turn. See also {@link Outbox}. */
@Entity
@IdClass(OpenTask.Key.class)
@Table(name = "tasks")
@SuppressWarnings("NullAway.Init")
public class OpenTask extends PanacheEntityBase {
    /** The primary key. */
    public record Key(UUID jobId, long taskId) {}

    @Id
    public UUID jobId;

    @Id
    public long taskId;

    public byte[] task;
    public byte @Nullable [] verdict;
    /** When to send the task: 0 at first, then the end of its lease, and null once it has a verdict. */
    public @Nullable Long dueAt;

    public long sentAt;
    public int tasksPartition;
    public int graphsPartition;

    public static void open(UUID jobId, long taskId, byte[] task) {
        OpenTask row = new OpenTask();
        row.jobId = jobId;
        row.taskId = taskId;
        row.task = task;
        row.dueAt = 0L;
        row.persist();
    }

    /** Returns, for those of the tasks that have no verdict yet, when they were last sent. */
    public static Map<Long, Long> unanswered(UUID jobId, Collection<Long> taskIds) {
        return getSession()
                .createSelectionQuery(
                        "select taskId, sentAt from OpenTask where jobId = ?1 and taskId in ?2 and dueAt is not null",
                        Object[].class)
                .setParameter(1, jobId)
                .setParameterList(2, taskIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1]));
    }

    public static Set<Long> answered(UUID jobId) {
        return new HashSet<>(getSession()
                .createSelectionQuery("select taskId from OpenTask where jobId = ?1 and dueAt is null", Long.class)
                .setParameter(1, jobId)
                .getResultList());
    }

    public static byte[] verdictOf(UUID jobId, long taskId) {
        return getSession()
                .createSelectionQuery("select verdict from OpenTask where jobId = ?1 and taskId = ?2", byte[].class)
                .setParameter(1, jobId)
                .setParameter(2, taskId)
                .getSingleResult();
    }

    public static void answer(UUID jobId, long taskId, byte[] verdict) {
        update("verdict = ?1, dueAt = null where jobId = ?2 and taskId = ?3", verdict, jobId, taskId);
    }

    public static void close(UUID jobId, List<Long> taskIds) {
        if (!taskIds.isEmpty()) {
            delete("jobId = ?1 and taskId in ?2", jobId, taskIds);
        }
    }

    public static void closeAll(UUID jobId) {
        delete("jobId", jobId);
    }
}
