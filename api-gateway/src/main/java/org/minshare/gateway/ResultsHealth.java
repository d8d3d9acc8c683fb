package org.minshare.gateway;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.minshare.service.OutageException;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.Replicas;
import org.minshare.service.http.ResultsClient;

/** The gateway can do nothing with jobs unless a results service is ready and takes its token. */
@Readiness
@Singleton
class ResultsHealth implements HealthCheck {
    private final Replicas<ResultsApi> results;

    ResultsHealth(ResultsClient client) {
        results = client.of(ResultsApi.class);
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Results service").status(isReady()).build();
    }

    private boolean isReady() {
        try {
            results.await(0, ResultsApi::requireReady);
            return true;
        } catch (OutageException | Refusal e) {
            return false;
        }
    }
}
