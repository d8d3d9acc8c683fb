package org.minshare.gateway.access;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.Semaphore;
import org.minshare.service.http.Refusal;

/**
 * Slows down guessing by holding back the refusal of a wrong secret. No address is ever blocked: a family shares one,
 * and so does everyone behind a proxy, so one person could lock out the others.
 */
final class WrongSecrets {
    private static final long DELAY_MS = 1000;
    /** Each held refusal takes a connection, and most of the gateway's must stay free for right secrets. */
    private static final int MOST_HELD = 64;

    private final Semaphore places = new Semaphore(MOST_HELD);

    Future<Void> refuse(RoutingContext context) {
        if (!places.tryAcquire()) {
            context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            context.addEndHandler(ended -> context.request().connection().close());
            return Future.failedFuture(new Refusal(429, "Too many wrong secrets are being tried, and this is one."));
        }
        return context.vertx().timer(DELAY_MS).transform(elapsed -> {
            places.release();
            return Future.failedFuture(Guard.unauthorized(
                    context,
                    "Authorization: found a secret that opens nothing. The link may be incomplete or withdrawn."));
        });
    }
}
