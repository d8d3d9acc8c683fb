package org.minshare.gateway.jobs;

import io.netty.handler.codec.http.QueryStringEncoder;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import org.minshare.gateway.request.Accept;
import org.minshare.gateway.request.Query;
import org.minshare.gateway.request.Wait;
import org.minshare.service.ResultFormat;

/** Reads, lists, cancels and deletes jobs. */
@Singleton
public class Jobs {
    private static final List<ResultFormat> FORMATS = List.of(ResultFormat.values());

    public static final List<String> FILTERS = List.of("state", "status", "name", "limit", "pageToken");
    public static final List<String> RESULT_TYPES =
            FORMATS.stream().map(ResultFormat::mediaType).toList();

    /** Certifying or rendering the result of an instance at the limits takes seconds. */
    private static final long SLOW_MS = 10_000;

    private final JobClient client;

    Jobs(JobClient client) {
        this.client = client;
    }

    public Future<Void> get(RoutingContext context) {
        return client.await(context, JobClient.pathOf(context), Wait.of(context))
                .compose(answer -> Relay.whole(context, answer));
    }

    public Future<Void> list(RoutingContext context) {
        QueryStringEncoder target = new QueryStringEncoder("/internal/jobs");
        Query.of(context).forEach((name, values) -> target.addParam(name, values.get(0)));
        return relay(context, HttpMethod.GET, target.toString(), 0);
    }

    public Future<Void> result(RoutingContext context) {
        ResultFormat format = FORMATS.get(Accept.choose(context, RESULT_TYPES));
        context.response().putHeader(HttpHeaders.VARY, "Accept");
        return relay(context, HttpMethod.GET, JobClient.pathOf(context) + "/result?format=" + format, SLOW_MS);
    }

    public Future<Void> cancel(RoutingContext context) {
        return relay(context, HttpMethod.POST, JobClient.pathOf(context) + "/cancel", SLOW_MS);
    }

    public Future<Void> delete(RoutingContext context) {
        return relay(context, HttpMethod.DELETE, JobClient.pathOf(context), SLOW_MS);
    }

    private Future<Void> relay(RoutingContext context, HttpMethod method, String target, long waitMs) {
        return client.call(context, method, target, waitMs).compose(answer -> Relay.whole(context, answer));
    }
}
