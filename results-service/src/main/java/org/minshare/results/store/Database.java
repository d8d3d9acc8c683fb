package org.minshare.results.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.minshare.service.OutageException;

/** Runs transactions, and tells an outage, which throws {@link OutageException}, from a fault in the work. */
@Singleton
public class Database {
    private static final Logger LOG = Logger.getLogger(Database.class);
    private static final int REQUEST_THREADS = 8;
    /** The classes of SQL state that would come again: bad data, a broken constraint, bad SQL, a limit. */
    private static final Set<String> FAULTS = Set.of("0A", "21", "22", "23", "42", "54");

    private final Sql sql;
    private final AgroalDataSource pool;
    private final TransactionSynchronizationRegistry transactions;
    private final WorkerExecutor requestThreads;
    private final AtomicBoolean down = new AtomicBoolean();

    Database(Sql sql, AgroalDataSource pool, TransactionSynchronizationRegistry transactions, Vertx vertx) {
        this.sql = sql;
        this.pool = pool;
        this.transactions = transactions;
        requestThreads = vertx.createSharedWorkerExecutor("database", REQUEST_THREADS);
    }

    public <T> T call(Supplier<T> work) {
        try {
            T answer = QuarkusTransaction.requiringNew().call(work::get);
            if (down.compareAndSet(true, false)) {
                LOG.info("The database answers again.");
            }
            return answer;
        } catch (RuntimeException e) {
            if (!isOutage(e)) {
                throw e;
            }
            // The other pooled connections are as dead, and would each fail one request after the database is back.
            pool.flush(AgroalDataSource.FlushMode.IDLE);
            if (down.compareAndSet(false, true)) {
                LOG.warn("The database does not answer.");
            }
            throw new OutageException("The database");
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Runs a transaction for a request, off the event loop. */
    public <T> Uni<T> async(Supplier<T> work) {
        return Uni.createFrom()
                .deferred(() -> UniHelper.toUni(requestThreads.executeBlocking(() -> call(work), false)));
    }

    /** Runs the action if the current transaction commits. */
    public void afterCommit(Runnable action) {
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                if (status == Status.STATUS_COMMITTED) {
                    action.run();
                }
            }
        });
    }

    /** Makes transactions that name the same text take turns. */
    public void lock(String name) {
        sql.execute("select pg_advisory_xact_lock(hashtextextended(?, 0))", name);
    }

    private static boolean isOutage(RuntimeException failure) {
        // A commit that fails for want of a connection does not say so.
        boolean inCommit = failure instanceof QuarkusTransactionException;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException refusal) {
                String state = refusal.getSQLState();
                return state == null || state.length() < 2 || !FAULTS.contains(state.substring(0, 2));
            }
            inCommit &= !(cause instanceof PersistenceException);
        }
        return inCommit;
    }
}
