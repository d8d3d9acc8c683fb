package org.minshare.gateway.jobs;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.UUID;
import java.util.function.BiFunction;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.request.Wait;
import org.minshare.input.Wording;
import org.minshare.messages.TaskKey;
import org.minshare.service.ResultFormat;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.api.ResultsApi.JobSnapshot;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.Replicas;
import org.minshare.service.http.ResultsClient;

/** Calls the results service on behalf of a request's owner. */
@Singleton
class JobClient {
    /** Certifying or rendering the result of an instance at the limits takes seconds. */
    static final long SLOW_MS = 10_000;

    private final Replicas<ResultsApi> results;

    JobClient(ResultsClient client) {
        results = client.of(ResultsApi.class);
    }

    /** Returns the id of the job that the request names. */
    static UUID idOf(RoutingContext context) {
        String id = context.pathParam("id");
        return TaskKey.jobOf(id)
                .filter(parsed -> parsed.toString().equalsIgnoreCase(id))
                .orElseThrow(() -> new Refusal(404, "No job has the id " + Wording.quote(id) + "."));
    }

    /** Calls a route, which gets the owner, and may wait or compute for so long. */
    <T> Future<T> call(RoutingContext context, long slowMs, BiFunction<ResultsApi, String, Uni<T>> route) {
        String owner = Guard.owner(context);
        return results.call(slowMs, api -> route.apply(api, owner));
    }

    /** Gets the job once it has ended, or as it is when the wait is over. */
    Future<JobSnapshot> await(RoutingContext context, UUID id, Wait wait) {
        long waitMs = Math.min(wait.leftMs(), ResultsApi.LONGEST_WAIT_MS);
        return call(context, waitMs, (api, owner) -> api.await(owner, id, waitMs, null))
                .compose(job -> awaitFrom(context, job, wait));
    }

    /** Likewise, but returns at once a job that needs no more waiting for. */
    Future<JobSnapshot> awaitFrom(RoutingContext context, JobSnapshot job, Wait wait) {
        return job.ended() || wait.leftMs() == 0 || context.response().closed()
                ? Future.succeededFuture(job)
                : await(context, job.id(), wait);
    }

    /** Answers with the job. */
    Future<Void> send(RoutingContext context, JobSnapshot job) {
        context.response().putHeader(HttpHeaders.CONTENT_TYPE, ResultFormat.JSON.contentType());
        return job.json() != null
                ? context.response().end(job.json())
                : download(context, job.id()).compose(json -> Relay.whole(context, json));
    }

    /** Gets the JSON of a large job, which may be of a later revision than its snapshot. */
    Future<InputStream> download(RoutingContext context, UUID id) {
        return call(context, SLOW_MS, (api, owner) -> api.job(owner, id));
    }
}
