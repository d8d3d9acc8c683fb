package org.minshare.results.polls;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The hash of a token or a secret whose invitation the organiser has replaced. */
@Entity
@Table(name = "revoked_credentials")
@SuppressWarnings("NullAway.Init")
public class RevokedCredential extends PanacheEntityBase {
    @Id
    public String hash;

    public UUID pollId;

    static void add(String hash, StoredPoll poll) {
        RevokedCredential revoked = new RevokedCredential();
        revoked.hash = hash;
        revoked.pollId = poll.id;
        revoked.persist();
    }

    static boolean exists(String hash) {
        return count("hash", hash) > 0;
    }
}
