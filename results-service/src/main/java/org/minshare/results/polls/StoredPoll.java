package org.minshare.results.polls;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minshare.results.store.PageRequest;

/** A poll without its ballots. Whoever changes or shows a poll or one of its ballots holds a lock on this row. */
@Entity
@Table(name = "polls")
@SuppressWarnings("NullAway.Init")
public class StoredPoll extends PanacheEntityBase {
    @Id
    public UUID id;

    public String owner;
    /** See {@link Definition}. */
    public byte[] definition;
    /** A JSON array of what the organiser has changed since people began to answer. */
    public byte[] notices;
    /** Starts at 1, and rises whenever everyone must submit again. */
    public int round;

    public @Nullable String idempotencyKey;
    public String bodyHash;
    public @Nullable UUID jobId;
    public Instant createdAt;
    /** When the last agent submitted; null while the poll is open. */
    public @Nullable Instant closedAt;

    static Optional<StoredPoll> locked(UUID id, LockModeType lock) {
        return findByIdOptional(id, lock);
    }

    static Optional<StoredPoll> withIdempotencyKey(String owner, String key) {
        return find("owner = ?1 and idempotencyKey = ?2", owner, key)
                .withLock(LockModeType.PESSIMISTIC_READ)
                .firstResultOptional();
    }

    public static boolean hasJob(UUID jobId) {
        return count("jobId", jobId) > 0;
    }

    /** Returns a page of an owner's polls, and one more if there is a further page. */
    static List<StoredPoll> listed(String owner, PageRequest page) {
        return StoredPoll.<StoredPoll>find(
                        "owner = ?1 and (createdAt, id) < (?2, ?3)",
                        Sort.descending("createdAt", "id"),
                        owner,
                        page.lastCreatedAt(),
                        page.lastId())
                .withLock(LockModeType.PESSIMISTIC_READ)
                .range(0, page.limit())
                .list();
    }
}
