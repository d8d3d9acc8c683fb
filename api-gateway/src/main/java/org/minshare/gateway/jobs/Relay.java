package org.minshare.gateway.jobs;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.minshare.service.OutageException;

/** Streams the results service's answers to the client, so that a large job never sits in the gateway's heap. */
final class Relay {
    private static final String CURRENT = "minshare.relay";
    private static final List<CharSequence> COPIED_HEADERS =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.CONTENT_LENGTH, "Retry-After");

    private Relay() {}

    static Future<Void> whole(RoutingContext context, HttpClientResponse answer) {
        return whole(context, answer, answer.statusCode());
    }

    static Future<Void> whole(RoutingContext context, HttpClientResponse answer, int status) {
        HttpServerResponse response = context.response();
        response.setStatusCode(status);
        for (CharSequence name : COPIED_HEADERS) {
            String value = answer.getHeader(name);
            if (value != null) {
                response.putHeader(name, value);
            }
        }
        response.setChunked(status != 204 && answer.getHeader(HttpHeaders.CONTENT_LENGTH) == null);
        return body(context, answer).compose(sent -> response.end());
    }

    /** Sends the answer's body, and leaves the response open. */
    static Future<Void> body(RoutingContext context, HttpClientResponse answer) {
        AtomicReference<@Nullable HttpClientResponse> current = current(context);
        current.set(answer);
        if (context.response().closed()) {
            abandon(current);
            return Future.failedFuture(new OutageException("The client"));
        }
        return answer.pipe()
                .endOnComplete(false)
                .to(context.response())
                .onSuccess(sent -> current.set(null))
                .recover(failure -> Future.failedFuture(new OutageException("The results service")));
    }

    /** A client that leaves halfway must not leave the results service holding the rest. */
    private static AtomicReference<@Nullable HttpClientResponse> current(RoutingContext context) {
        AtomicReference<@Nullable HttpClientResponse> known = context.get(CURRENT);
        if (known != null) {
            return known;
        }
        AtomicReference<@Nullable HttpClientResponse> current = new AtomicReference<>();
        context.put(CURRENT, current);
        if (!context.response().closed()) {
            context.addEndHandler(ended -> abandon(current));
        }
        return current;
    }

    private static void abandon(AtomicReference<@Nullable HttpClientResponse> current) {
        HttpClientResponse answer = current.getAndSet(null);
        if (answer != null) {
            answer.handler(ignored -> {}).resume();
        }
    }
}
