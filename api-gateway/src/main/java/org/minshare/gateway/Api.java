package org.minshare.gateway;

import static io.vertx.core.http.HttpMethod.DELETE;
import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.HEAD;
import static io.vertx.core.http.HttpMethod.POST;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.minshare.core.input.Wording;
import org.minshare.formats.ReadOptions;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.jobs.Events;
import org.minshare.gateway.jobs.Jobs;
import org.minshare.gateway.jobs.Submissions;
import org.minshare.gateway.request.Accept;
import org.minshare.gateway.request.Query;
import org.minshare.service.ResultFormat;
import org.minshare.service.http.Endpoint;
import org.minshare.service.http.Refusal;

/** The table of routes. A test holds META-INF/openapi.yaml to it. */
@Singleton
class Api {
    private static final List<String> JSON = List.of(ResultFormat.JSON.mediaType());
    private static final List<String> NONE = List.of();
    /** Before Quarkus's own routes, which serve the page and /q. */
    private static final int FIRST = -1000;
    /** After them. */
    private static final int LAST = 100_000;

    private final Guard guard;
    private final List<Route> routes;

    /** A route, with the query parameters that it takes and the media types that it gives. */
    record Route(HttpMethod method, String path, List<String> parameters, List<String> gives, Endpoint endpoint) {
        private Future<Void> answer(RoutingContext context) {
            Query.requireKnown(context, parameters);
            if (!gives.isEmpty()) {
                Accept.choose(context, gives);
            }
            return endpoint.answer(context);
        }
    }

    Api(Guard guard, Submissions submissions, Jobs jobs, Events events, Tools tools) {
        this.guard = guard;
        routes = List.of(
                new Route(POST, "/v1/jobs", ReadOptions.NAMES, JSON, submissions::submit),
                new Route(GET, "/v1/jobs", Jobs.FILTERS, JSON, jobs::list),
                new Route(GET, "/v1/jobs/:id", NONE, JSON, jobs::get),
                new Route(DELETE, "/v1/jobs/:id", NONE, NONE, jobs::delete),
                new Route(GET, "/v1/jobs/:id/result", NONE, Jobs.RESULT_TYPES, jobs::result),
                new Route(GET, "/v1/jobs/:id/events", NONE, List.of(Events.MEDIA_TYPE), events::stream),
                new Route(POST, "/v1/jobs/:id/cancel", NONE, JSON, jobs::cancel),
                new Route(POST, "/v1/verify", ReadOptions.NAMES, JSON, tools::verify),
                new Route(POST, "/v1/improve", ReadOptions.NAMES, JSON, tools::improve),
                new Route(POST, "/v1/analyze", ReadOptions.NAMES, JSON, tools::analyze),
                new Route(POST, "/v1/read", ReadOptions.NAMES, JSON, tools::read));
    }

    List<Route> routes() {
        return routes;
    }

    void install(@Observes Router router) {
        router.route().order(FIRST).handler(guard::admit).failureHandler(Refusal::respond);
        router.route("/v1/*").handler(guard::requireKey);
        routes.forEach(route -> router.route(route.method, route.path).handler(Endpoint.handler(route::answer)));
        routes.stream()
                .collect(Collectors.groupingBy(
                        Route::path, Collectors.mapping(route -> route.method.name(), Collectors.joining(", "))))
                .forEach((path, methods) -> router.route(path).handler(context -> refuseMethod(context, methods)));
        router.route().order(LAST).handler(Api::refusePath);
        // A path or query that can't be decoded fails before any route is chosen.
        router.errorHandler(400, Refusal::respond);
    }

    private static void refusePath(RoutingContext context) {
        HttpMethod method = context.request().method();
        if (context.normalizedPath().equals("/") && !method.equals(GET) && !method.equals(HEAD)) {
            refuseMethod(context, "GET, HEAD");
        }
        throw new Refusal(
                404, "Nothing is at " + Wording.quote(context.normalizedPath()) + ". /q/openapi lists the routes.");
    }

    private static void refuseMethod(RoutingContext context, String allowed) {
        context.response().putHeader(HttpHeaders.ALLOW, allowed);
        throw new Refusal(
                405,
                "Found the method " + Wording.quote(context.request().method().name()) + ". This path takes " + allowed
                        + ".");
    }
}
