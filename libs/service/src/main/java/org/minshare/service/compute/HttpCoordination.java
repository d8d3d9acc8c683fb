package org.minshare.service.compute;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.TaskKey;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.Replicas;
import org.minshare.service.http.ResultsClient;

/** Asks the results service over its internal routes. */
@Singleton
class HttpCoordination implements Coordination {
    private final Replicas<ResultsApi> results;

    HttpCoordination(ResultsClient client) {
        results = client.of(ResultsApi.class);
    }

    @Override
    public Optional<byte[]> instance(UUID jobId) {
        try (InputStream document = results.await(0, api -> api.instance(jobId))) {
            return Optional.of(document.readAllBytes());
        } catch (Refusal | IOException e) {
            if (Refusal.hasStatus(e, 404)) {
                return Optional.empty();
            }
            throw Replicas.outage();
        }
    }

    @Override
    public List<TaskKey> renew(List<TaskKey> tasks) {
        try {
            return results.await(0, api -> api.renewLeases(tasks));
        } catch (Refusal e) {
            throw Replicas.outage();
        }
    }
}
