package org.minshare.results.store;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/**
 * Turns on named prepared statements for each connection that leads straight to PostgreSQL. Behind a pooler such as
 * PgBouncer they stay off: in transaction mode the next transaction may run in a session that does not know the names.
 */
@Singleton
public class PoolerDetector implements AgroalPoolInterceptor {
    private static final Logger LOG = Logger.getLogger(PoolerDetector.class);

    private final AtomicBoolean found = new AtomicBoolean();
    private final boolean operatorDecides;

    PoolerDetector(@ConfigProperty(name = "quarkus.datasource.jdbc.url") String url) {
        operatorDecides = url.contains("prepareThreshold=");
    }

    public boolean hasFoundPooler() {
        return found.get();
    }

    /** A pooler makes up the process id that it gives a client at login. */
    @Override
    public void onConnectionCreate(Connection connection) {
        try (Statement statement = connection.createStatement();
                ResultSet session = statement.executeQuery("select pg_backend_pid()")) {
            PGConnection postgres = connection.unwrap(PGConnection.class);
            if (session.next() && session.getInt(1) == postgres.getBackendPID()) {
                // From the first use: documents travel in binary, which takes half the memory, only once prepared.
                postgres.setPrepareThreshold(operatorDecides ? postgres.getPrepareThreshold() : 1);
            } else if (!found.getAndSet(true)) {
                LOG.info("The database is behind a connection pooler, so prepared statements and LISTEN are off.");
            }
        } catch (SQLException e) {
            LOG.debugf("A new connection is broken, with SQL state %s. Its first use will say so.", e.getSQLState());
        }
    }
}
