package org.minshare.gateway.route;

import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.HEAD;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.quarkus.arc.All;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.minshare.gateway.access.Access;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.request.Accept;
import org.minshare.gateway.request.Query;
import org.minshare.input.Wording;
import org.minshare.service.http.Endpoint;
import org.minshare.service.http.Refusal;

/** Serves the routes of every {@link RouteGroup}, and refuses all else. A test holds META-INF/openapi.yaml to them. */
@Singleton
public class RouteTable {
    /** An order before that of Quarkus's own routes, which serve the page and /q. */
    private static final int FIRST = -1000;
    /** An order after them. */
    private static final int LAST = 100_000;

    private final Guard guard;
    private final List<Route> routes;

    RouteTable(Guard guard, @All List<RouteGroup> groups) {
        this.guard = guard;
        routes = groups.stream().flatMap(group -> group.routes().stream()).toList();
    }

    public List<Route> routes() {
        return routes;
    }

    void install(@Observes Router router) {
        router.route().order(FIRST).handler(guard::admit).failureHandler(Refusal::respond);
        for (Route route : routes) {
            Endpoint guarded = guard.protect(route.access(), context -> answer(route, context));
            route.methods().forEach(method -> router.route(method, route.path()).handler(Endpoint.handler(guarded)));
        }
        routes.stream().collect(groupingBy(Route::path)).forEach((path, atPath) -> {
            String allowed = atPath.stream()
                    .flatMap(route -> route.methods().stream())
                    .map(HttpMethod::name)
                    .collect(joining(", "));
            refuse(router.route(path), atPath.get(0).access(), context -> wrongMethod(context, allowed));
        });
        refuse(router.route("/v1/*"), Access.API_KEY, RouteTable::wrongPath);
        router.route().order(LAST).handler(Endpoint.handler(RouteTable::wrongPath));
        // A path or query that can't be decoded fails before any route is chosen.
        router.errorHandler(400, Refusal::respond);
    }

    private void refuse(io.vertx.ext.web.Route requests, Access access, Endpoint refusal) {
        requests.handler(Endpoint.handler(guard.protect(access, refusal)));
    }

    private static Future<Void> answer(Route route, RoutingContext context) {
        Query.requireKnown(context, route.parameters());
        if (!route.mediaTypes().isEmpty()) {
            Accept.choose(context, route.mediaTypes());
        }
        return route.endpoint().answer(context);
    }

    private static Future<Void> wrongPath(RoutingContext context) {
        HttpMethod method = context.request().method();
        if (context.normalizedPath().equals("/") && !method.equals(GET) && !method.equals(HEAD)) {
            return wrongMethod(context, "GET, HEAD");
        }
        return Future.failedFuture(new Refusal(
                404, "Nothing is at " + Wording.quote(context.normalizedPath()) + ". /q/openapi lists the routes."));
    }

    private static Future<Void> wrongMethod(RoutingContext context, String allowed) {
        context.response().putHeader(HttpHeaders.ALLOW, allowed);
        String found = Wording.quote(context.request().method().name());
        return Future.failedFuture(
                new Refusal(405, "Found the method " + found + ". This path takes " + allowed + "."));
    }
}
