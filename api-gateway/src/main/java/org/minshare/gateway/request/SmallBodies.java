package org.minshare.gateway.request;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.minshare.gateway.request.BodyReader.Body;
import org.minshare.gateway.request.BodyReader.Bounds;
import org.minshare.service.http.MemoryBudget;

/**
 * Reads a body that is no instance, such as a ballot. Anyone can send one, so they have tight bounds, and memory apart
 * from that of {@link Uploads}.
 */
@Singleton
public class SmallBodies {
    private static final int USUAL_LIMIT_BYTES = 256 * 1024;
    private static final int LONGEST_SECONDS = 30;
    private static final long BUDGET_BYTES = 16L << 20;

    private final MemoryBudget budget = new MemoryBudget(BUDGET_BYTES);

    public Future<byte[]> read(RoutingContext context) {
        return read(context, USUAL_LIMIT_BYTES);
    }

    public Future<byte[]> read(RoutingContext context, int limitBytes) {
        return new BodyReader(context, budget, new Bounds(limitBytes, LONGEST_SECONDS))
                .read()
                .map(Body::bytes);
    }
}
