package org.minshare.gateway.jobs;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.api.ResultsApi.JobSnapshot;
import org.minshare.service.http.Refusal;

/** Server-sent events: the job now, and again at each change until it ends. A stream outlasts an outage behind it. */
@Singleton
class Events {
    static final String MEDIA_TYPE = "text/event-stream";

    private static final long RETRY_MS = 1000;
    private static final long NOTHING_SEEN = -1;
    private static final String KEEP_ALIVE = ": keep-alive\n\n";

    private final JobClient client;

    Events(JobClient client) {
        this.client = client;
    }

    Future<Void> stream(RoutingContext context) {
        UUID id = JobClient.idOf(context);
        return client.call(context, 0, (api, owner) -> api.await(owner, id, 0, null))
                .compose(job -> {
                    // An EventSource reconnects whenever its stream closes, and 204 is the one way to make it stop.
                    if (job.ended()
                            && String.valueOf(job.revision())
                                    .equals(context.request().getHeader("Last-Event-ID"))) {
                        return context.response().setStatusCode(204).end();
                    }
                    context.response()
                            .setChunked(true)
                            .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                            // Asks a proxy to pass each event on at once.
                            .putHeader("X-Accel-Buffering", "no");
                    if (context.request().method().equals(HttpMethod.HEAD)) {
                        return context.response().end();
                    }
                    emit(context, job, NOTHING_SEEN);
                    return Future.succeededFuture();
                });
    }

    private void emit(RoutingContext context, JobSnapshot job, long seen) {
        String head = "id: " + job.revision() + "\ndata: ";
        if (job.json() != null) {
            context.response().write(head + job.json());
            endEvent(context, job);
            return;
        }
        client.download(context, job.id())
                .onFailure(failure -> recover(context, job.id(), seen, failure))
                .onSuccess(json -> {
                    context.response().write(head);
                    Relay.part(context, json).onFailure(context::fail).onSuccess(sent -> endEvent(context, job));
                });
    }

    private void endEvent(RoutingContext context, JobSnapshot job) {
        if (job.ended()) {
            context.response().end("\n\n");
        } else {
            context.response().write("\n\n");
            follow(context, job.id(), job.revision());
        }
    }

    private void follow(RoutingContext context, UUID id, long seen) {
        if (context.response().closed()) {
            return;
        }
        long waitMs = ResultsApi.LONGEST_WAIT_MS;
        client.call(context, waitMs, (api, owner) -> api.await(owner, id, waitMs, seen))
                .onFailure(failure -> recover(context, id, seen, failure))
                .onSuccess(job -> {
                    if (job.revision() > seen) {
                        emit(context, job, seen);
                    } else {
                        context.response().write(KEEP_ALIVE);
                        follow(context, id, seen);
                    }
                });
    }

    private void recover(RoutingContext context, UUID id, long seen, Throwable failure) {
        if (Refusal.hasStatus(failure, 404)) {
            context.response().end(": deleted\n\n");
        } else {
            context.response().write(KEEP_ALIVE);
            context.vertx().setTimer(RETRY_MS, timer -> follow(context, id, seen));
        }
    }
}
