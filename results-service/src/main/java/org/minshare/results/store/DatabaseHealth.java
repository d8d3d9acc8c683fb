package org.minshare.results.store;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.minshare.service.OutageException;

/** The service is ready only while it can store a job. Quarkus's own check passes on a read-only database. */
@Readiness
@Singleton
class DatabaseHealth implements HealthCheck {
    private static final String NAME = "Database";

    private final Database database;

    DatabaseHealth(Database database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            database.run(database::requireWritable);
            return HealthCheckResponse.up(NAME);
        } catch (OutageException e) {
            return HealthCheckResponse.named(NAME)
                    .down()
                    .withData("cause", e.getMessage())
                    .build();
        }
    }
}
