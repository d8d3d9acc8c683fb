package org.minshare.results.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;

/** A read-only link to a job. Only the hash of its token is kept. */
@Entity
@Table(name = "job_links")
@SuppressWarnings("NullAway.Init")
public class StoredLink extends PanacheEntityBase {
    @Id
    public String tokenHash;

    public UUID jobId;

    public static Optional<StoredLink> withHash(String tokenHash) {
        return findByIdOptional(tokenHash);
    }

    public static long countOf(UUID jobId) {
        return count("jobId", jobId);
    }

    public static long deleteAllOf(UUID jobId) {
        return delete("jobId", jobId);
    }
}
