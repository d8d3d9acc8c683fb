package org.minshare.gateway.jobs;

import static io.vertx.core.http.HttpMethod.DELETE;
import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.POST;
import static org.minshare.gateway.access.Access.API_KEY;
import static org.minshare.gateway.access.Access.LINK_TOKEN;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.minshare.gateway.access.Credentials;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.access.PublicUrl;
import org.minshare.gateway.route.Route;
import org.minshare.gateway.route.RouteGroup;
import org.minshare.service.ResultFormat;
import org.minshare.service.Secrets;
import org.minshare.service.api.LinksApi;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.http.Replicas;
import org.minshare.service.http.ResultsClient;

/** Links that show one job to whoever has them, with no key, until its owner withdraws them. */
@Singleton
class LinkRoutes implements RouteGroup {
    private final Replicas<LinksApi> links;
    private final Replicas<ResultsApi> jobs;
    private final PublicUrl publicUrl;

    public record NewLink(String token, String link) {}

    LinkRoutes(ResultsClient client, PublicUrl publicUrl) {
        links = client.of(LinksApi.class);
        jobs = client.of(ResultsApi.class);
        this.publicUrl = publicUrl;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.of(POST, "/v1/jobs/:id/links", API_KEY, this::add),
                Route.of(GET, "/v1/jobs/:id/links", API_KEY, this::count),
                Route.of(DELETE, "/v1/jobs/:id/links", API_KEY, this::withdrawAll)
                        .giving(List.of()),
                Route.of(GET, "/v1/shared", LINK_TOKEN, this::show));
    }

    private Future<Void> add(RoutingContext context) {
        UUID id = JobClient.idOf(context);
        String owner = Guard.owner(context);
        String token = Credentials.newToken();
        return links.call(api -> api.add(owner, id, Secrets.hash(token))).compose(added -> {
            context.response().setStatusCode(201);
            return context.json(new NewLink(token, publicUrl.resolve(context, "/shared.html#" + token)));
        });
    }

    private Future<Void> count(RoutingContext context) {
        UUID id = JobClient.idOf(context);
        String owner = Guard.owner(context);
        return links.call(api -> api.count(owner, id)).compose(context::json);
    }

    private Future<Void> withdrawAll(RoutingContext context) {
        UUID id = JobClient.idOf(context);
        String owner = Guard.owner(context);
        return links.call(api -> api.withdrawAll(owner, id))
                .compose(withdrawn -> context.response().setStatusCode(204).end());
    }

    private Future<Void> show(RoutingContext context) {
        context.response().putHeader(HttpHeaders.CONTENT_TYPE, ResultFormat.JSON.contentType());
        return Credentials.lookUp(context, hash -> links.call(api -> api.resolve(hash)))
                .compose(job -> jobs.call(JobClient.SLOW_MS, api -> api.job(job.owner(), job.id())))
                .compose(json -> Relay.whole(context, json));
    }
}
