package org.minshare.results.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A job's instance as canonical JSON, and the warnings from reading it as a JSON array. */
@Entity
@Immutable
@Table(name = "instances")
@SuppressWarnings("NullAway.Init")
public class StoredInstance extends PanacheEntityBase {
    @Id
    public UUID jobId;

    @Immutable
    public byte[] document;

    @Immutable
    public byte[] warnings;

    public static Optional<StoredInstance> of(UUID jobId) {
        return findByIdOptional(jobId);
    }
}
