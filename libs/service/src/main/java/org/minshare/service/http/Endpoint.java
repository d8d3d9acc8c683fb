package org.minshare.service.http;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;

/** Answers one route, on the event loop. What it throws or fails with becomes a {@link Refusal}. */
@FunctionalInterface
public interface Endpoint {
    Future<Void> answer(RoutingContext context);

    static Handler<RoutingContext> handler(Endpoint endpoint) {
        return context -> endpoint.answer(context).onFailure(context::fail);
    }
}
