package org.minshare.gateway;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.minshare.service.OutageException;
import org.minshare.service.http.ResultsClient;

/** The gateway can do nothing with jobs unless a results service is ready and takes its token. */
@Readiness
@Singleton
class ResultsHealth implements HealthCheck {
    private final ResultsClient results;

    ResultsHealth(ResultsClient results) {
        this.results = results;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Results service")
                .status(answers("/q/health/ready") && answers("/internal/jobs?limit=1"))
                .build();
    }

    private boolean answers(String target) {
        try {
            return results.fetch(HttpMethod.GET, target, Buffer.buffer()).isPresent();
        } catch (OutageException e) {
            return false;
        }
    }
}
