package org.minshare.service.http;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.minshare.messages.InternalApi;
import org.minshare.service.OutageException;
import org.minshare.service.Secrets;
import org.minshare.service.Settings;

/** Calls the results service's internal routes. Each of them may be repeated, so a failed call moves to the next replica. */
@Singleton
public class ResultsClient {
    private static final Logger LOG = Logger.getLogger(ResultsClient.class);
    private static final int CONNECT_MS = 2000;
    private static final long ANSWER_MS = 6000;
    private static final long FETCH_MS = 60_000;
    /** Each client that waits for a job holds one. */
    private static final int MOST_CONNECTIONS = 4096;

    private final HttpClient http;
    private final List<URI> replicas;
    private final String authorization;
    private volatile int preferred;

    /**
     * One request.
     *
     * @param target the path and the query, already encoded
     * @param owner whose jobs it may touch
     * @param waitMs how long the route may take on purpose
     */
    public record Call(HttpMethod method, String target, String owner, long waitMs, Buffer body) {
        public Call(HttpMethod method, String target, String owner, long waitMs) {
            this(method, target, owner, waitMs, Buffer.buffer());
        }
    }

    ResultsClient(Vertx vertx, Settings settings) {
        replicas = settings.resultsUrl();
        authorization = "Bearer " + Secrets.internalToken(settings.internalToken());
        preferred = ThreadLocalRandom.current().nextInt(replicas.size());
        http = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MS).setKeepAliveTimeout(20),
                new PoolOptions().setHttp1MaxSize(MOST_CONNECTIONS));
    }

    /** Returns the response, paused: the caller must pipe or {@link #read} it. Fails with {@link OutageException}. */
    public Future<HttpClientResponse> send(Call call) {
        return send(call, preferred, replicas.size());
    }

    /** Returns the whole body of a response. */
    public static Future<Buffer> read(HttpClientResponse response) {
        Future<Buffer> body = response.body().recover(failure -> Future.failedFuture(outage()));
        response.resume();
        return body;
    }

    /** Blocks for the body of a 200, and returns nothing for a 404. Anything else is an outage. */
    public Optional<Buffer> fetch(HttpMethod method, String target, Buffer body) {
        try {
            return send(new Call(method, target, "", 0, body))
                    .compose(response -> read(response).map(content -> switch (response.statusCode()) {
                        case 200 -> Optional.of(content);
                        case 404 -> Optional.<Buffer>empty();
                        default -> throw outage();
                    }))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(FETCH_MS, TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            throw outage();
        }
    }

    private Future<HttpClientResponse> send(Call call, int replica, int attempts) {
        RequestOptions options = new RequestOptions()
                .setAbsoluteURI(replicas.get(replica).toString())
                .setURI(call.target)
                .setMethod(call.method)
                .setIdleTimeout(call.waitMs + ANSWER_MS)
                .putHeader(HttpHeaders.AUTHORIZATION, authorization)
                .putHeader(InternalApi.OWNER, call.owner);
        return http.request(options)
                .compose(request -> request.send(call.body).map(HttpClientResponse::pause))
                .compose(ResultsClient::requireService)
                .recover(failure -> {
                    int next = (replica + 1) % replicas.size();
                    preferred = next;
                    return attempts > 1 ? send(call, next, attempts - 1) : Future.failedFuture(outage());
                });
    }

    private static Future<HttpClientResponse> requireService(HttpClientResponse response) {
        // A replica that is stopping answers with a bare 503.
        boolean stopping = response.statusCode() == 503 && response.getHeader(HttpHeaders.CONTENT_TYPE) == null;
        if (response.statusCode() == 401) {
            LOG.error("The results service refuses this service's MINSHARE_INTERNAL_TOKEN.");
        } else if (!stopping) {
            return Future.succeededFuture(response);
        }
        return read(response).transform(ignored -> Future.failedFuture(outage()));
    }

    private static OutageException outage() {
        return new OutageException("The results service");
    }
}
