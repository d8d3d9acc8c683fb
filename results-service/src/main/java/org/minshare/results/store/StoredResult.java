package org.minshare.results.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.UUID;

/** A job's best result so far, as the JSON that clients get. */
@Entity
@Table(name = "results")
@SuppressWarnings("NullAway.Init")
public class StoredResult extends PanacheEntityBase {
    @Id
    public UUID jobId;

    public byte[] document;

    public static Optional<byte[]> documentOf(UUID jobId) {
        return getSession()
                .createSelectionQuery("select document from StoredResult where jobId = ?1", byte[].class)
                .setParameter(1, jobId)
                .uniqueResultOptional();
    }

    /** Replaces the result without loading the old one, which may be large. */
    public static void save(UUID jobId, byte[] document) {
        getSession()
                .createNativeMutationQuery("""
                        insert into results (job_id, document) values (?1, ?2)
                        on conflict (job_id) do update set document = excluded.document""")
                .setParameter(1, jobId)
                .setParameter(2, document)
                .executeUpdate();
    }
}
