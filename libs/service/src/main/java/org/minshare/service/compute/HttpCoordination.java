package org.minshare.service.compute;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.TaskKey;
import org.minshare.service.OutageException;
import org.minshare.service.http.ResultsClient;

/** Asks the results service over its internal routes. */
@Singleton
class HttpCoordination implements Coordination {
    private final ResultsClient results;

    HttpCoordination(ResultsClient results) {
        this.results = results;
    }

    @Override
    public Optional<byte[]> instance(UUID jobId) {
        return results.fetch(HttpMethod.GET, "/internal/instances/" + jobId, Buffer.buffer())
                .map(Buffer::getBytes);
    }

    @Override
    public List<TaskKey> renew(List<TaskKey> tasks) {
        Buffer wanted = results.fetch(HttpMethod.POST, "/internal/leases", Json.encodeToBuffer(tasks))
                .orElseThrow(() -> new OutageException("The results service"));
        return List.of(Json.decodeValue(wanted, TaskKey[].class));
    }
}
