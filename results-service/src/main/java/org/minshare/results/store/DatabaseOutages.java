package org.minshare.results.store;

import static org.minshare.service.OutageException.needingOperator;

import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.minshare.service.OutageException;

/** Names the cause of each outage of the database, and logs it once. PostgreSQL's own text may quote a row. */
final class DatabaseOutages {
    private static final Logger LOG = Logger.getLogger(DatabaseOutages.class);

    /** The classes of SQL state that would come again: bad data, a broken constraint, bad SQL, a limit. */
    private static final Set<String> FAULTS = Set.of("0A", "21", "22", "23", "42", "54");

    private static final String DISK_FULL = "53100";

    /** A small write may succeed on a full disk, so the disk counts as full until none has failed for this long. */
    private static final Duration DISK_FULL_FOR = Duration.ofSeconds(10);

    private volatile long diskFullUntil = System.nanoTime();
    private @Nullable OutageException logged;

    /** Returns the outage that a transaction has met, or nothing if the fault is in its own work. */
    Optional<OutageException> explain(RuntimeException failure) {
        // A commit that fails for want of a connection does not say so.
        boolean inCommit = failure instanceof QuarkusTransactionException;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException refusal) {
                return explain(Objects.requireNonNullElse(refusal.getSQLState(), ""));
            }
            inCommit &= !(cause instanceof PersistenceException);
        }
        return inCommit ? explain("") : Optional.empty();
    }

    /** Throws if a write has just failed for want of room. */
    void requireRoom() {
        if (System.nanoTime() - diskFullUntil < 0) {
            throw outageOf(DISK_FULL);
        }
    }

    /** Notes a transaction that has committed. Only one that shows the database to be writable ends every outage. */
    synchronized void noteSuccess(boolean writable) {
        if (logged != null && (writable || !logged.needsOperator())) {
            logged = null;
            LOG.info("The database works again.");
        }
    }

    private synchronized Optional<OutageException> explain(String state) {
        OutageException outage = outageOf(state);
        if (!outage.needsOperator() && FAULTS.stream().anyMatch(state::startsWith)) {
            return Optional.empty();
        }
        if (state.equals(DISK_FULL)) {
            diskFullUntil = System.nanoTime() + DISK_FULL_FOR.toNanos();
        }
        if (logged == null || !Objects.equals(logged.getMessage(), outage.getMessage())) {
            logged = outage;
            LOG.warnf("%s SQL state: %s.", outage.getMessage(), state.isEmpty() ? "none" : state);
        }
        return Optional.of(outage);
    }

    private static OutageException outageOf(String state) {
        return switch (state) {
            case "25006" -> needingOperator("The database is read-only.");
            case DISK_FULL -> needingOperator("The database's disk is full.");
            case "28000", "28P01" -> needingOperator("The database refuses the results service's user or password.");
            case "3D000" -> needingOperator("The database that the JDBC URL names does not exist.");
            case "42501" -> needingOperator("The database denies the results service a privilege.");
            case "26000", "42P05" ->
                needingOperator(
                        "A connection pooler in transaction mode loses prepared statements. Add prepareThreshold=0 to the JDBC URL.");
            case "58030", "XX001", "XX002" -> needingOperator("The database can't read or write its files.");
            default -> new OutageException("The database");
        };
    }
}
