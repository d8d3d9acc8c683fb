package org.minshare.gateway.jobs;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.minshare.messages.InternalApi;
import org.minshare.service.http.ResultsClient;

/** Server-sent events: the job now, and again at each change until it ends. A stream outlasts an outage behind it. */
@Singleton
public class Events {
    public static final String MEDIA_TYPE = "text/event-stream";

    private static final long RETRY_MS = 1000;

    private final JobClient client;

    Events(JobClient client) {
        this.client = client;
    }

    public Future<Void> stream(RoutingContext context) {
        String path = JobClient.pathOf(context);
        return client.call(context, HttpMethod.GET, path, 0).compose(answer -> {
            if (answer.statusCode() != 200) {
                return Relay.whole(context, answer);
            }
            context.response()
                    .setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                    // Asks a proxy to pass each event on at once.
                    .putHeader("X-Accel-Buffering", "no");
            emit(context, path, answer);
            return Future.succeededFuture();
        });
    }

    private void emit(RoutingContext context, String path, HttpClientResponse job) {
        String revision = job.getHeader(InternalApi.REVISION);
        context.response().write("id: " + revision + "\ndata: ");
        Relay.body(context, job).onFailure(context::fail).onSuccess(sent -> {
            if (Boolean.parseBoolean(job.getHeader(InternalApi.ENDED))) {
                context.response().end("\n\n");
            } else {
                context.response().write("\n\n");
                follow(context, path, revision);
            }
        });
    }

    private void follow(RoutingContext context, String path, String revision) {
        if (context.response().closed()) {
            return;
        }
        long waitMs = InternalApi.LONGEST_WAIT_MS;
        client.call(context, HttpMethod.GET, path + "?waitMs=" + waitMs + "&after=" + revision, waitMs)
                .onComplete(outcome -> {
                    int status = outcome.succeeded() ? outcome.result().statusCode() : 503;
                    if (status == 200) {
                        emit(context, path, outcome.result());
                        return;
                    }
                    if (outcome.succeeded()) {
                        ResultsClient.read(outcome.result());
                    }
                    if (status == 404) {
                        context.response().end(": deleted\n\n");
                        return;
                    }
                    context.response().write(": keep-alive\n\n");
                    context.vertx().setTimer(status == 204 ? 1 : RETRY_MS, id -> follow(context, path, revision));
                });
    }
}
