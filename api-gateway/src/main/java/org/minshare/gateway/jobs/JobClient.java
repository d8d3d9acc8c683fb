package org.minshare.gateway.jobs;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.minshare.core.input.Wording;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.request.Wait;
import org.minshare.messages.InternalApi;
import org.minshare.messages.TaskKey;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.ResultsClient;
import org.minshare.service.http.ResultsClient.Call;

/** Calls the results service on behalf of a request's owner. */
@Singleton
class JobClient {
    private final ResultsClient results;

    JobClient(ResultsClient results) {
        this.results = results;
    }

    /** Returns the internal path of the job that the request names. */
    static String pathOf(RoutingContext context) {
        String id = context.pathParam("id");
        return pathOf(TaskKey.jobOf(id)
                .filter(parsed -> parsed.toString().equalsIgnoreCase(id))
                .orElseThrow(() -> new Refusal(404, "No job has the id " + Wording.quote(id) + ".")));
    }

    static String pathOf(UUID jobId) {
        return "/internal/jobs/" + jobId;
    }

    Future<HttpClientResponse> call(RoutingContext context, HttpMethod method, String target, long waitMs) {
        return results.send(new Call(method, target, Guard.owner(context), waitMs));
    }

    /** Gets the job once it has ended, or as it is when the wait is over. */
    Future<HttpClientResponse> await(RoutingContext context, String path, Wait wait) {
        long waitMs = context.response().closed() ? 0 : Math.min(wait.leftMs(), InternalApi.LONGEST_WAIT_MS);
        return call(context, HttpMethod.GET, path + "?waitMs=" + waitMs, waitMs)
                .compose(answer -> answer.statusCode() == 204
                        ? ResultsClient.read(answer).compose(nothing -> await(context, path, wait))
                        : Future.succeededFuture(answer));
    }
}
