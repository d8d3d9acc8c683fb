package org.minshare.results.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What became of a submission. The first receipt stands for ever, so a submission is acted on at most once. */
@Entity
@Table(name = "receipts")
@SuppressWarnings("NullAway.Init")
public class Receipt extends PanacheEntityBase {
    /** The fates of a submission. */
    public enum Outcome {
        /** It has a job: a new one, or the one that its idempotency key already had. */
        ACCEPTED,
        /** Its idempotency key was taken by a different body. */
        KEY_REUSED,
        QUEUE_FULL,
        /** It did not arrive in time, and the client was told to try again. */
        WITHDRAWN,
        DEAD_LETTERED
    }

    @Id
    public UUID id;

    @Enumerated(EnumType.STRING)
    public Outcome outcome;

    public @Nullable UUID jobId;

    public static Optional<Receipt> withId(UUID id) {
        return findByIdOptional(id);
    }

    /** Stores a receipt, and returns false if the submission already has one. */
    public static boolean issue(UUID id, Outcome outcome, @Nullable UUID jobId) {
        return getSession()
                        .createNativeMutationQuery(
                                "insert into receipts (id, outcome, job_id) values (?1, ?2, ?3) on conflict do nothing")
                        .setParameter(1, id)
                        .setParameter(2, outcome.name())
                        .setParameter(3, jobId, UUID.class)
                        .executeUpdate()
                > 0;
    }
}
