package org.minshare.local;

import java.io.IOException;
import java.util.Map;
import org.minshare.local.data.DataDirectory;
import org.minshare.local.kafka.Broker;
import org.minshare.local.postgres.Database;
import org.minshare.local.process.Supervisor;

/** The broker and the database that the services need. They run until their supervisor is closed. */
public record Infrastructure(Broker broker, Database database) {

    /** Returns as the two start. */
    public static Infrastructure start(DataDirectory data, Supervisor supervisor)
            throws IOException, InterruptedException {
        Broker broker = Broker.start(data, supervisor);
        return new Infrastructure(broker, Database.start(data, supervisor));
    }

    public boolean isReady() throws IOException {
        return database.isReady() && broker.isListening();
    }

    /** The variables that point the results service at the database. */
    public Map<String, String> databaseEnvironment() throws IOException {
        return Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl(),
                "QUARKUS_DATASOURCE_USERNAME", Database.USER,
                "QUARKUS_DATASOURCE_PASSWORD", database.password());
    }
}
