package org.minshare.service.http;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.impl.ContextInternal;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Lets requests with large documents take turns, so that together they fit in the heap. Small ones never wait. */
public final class MemoryBudget {
    /** The size up to which a document is not counted. */
    public static final int SMALL_BYTES = 64 * 1024;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(40);

    private final long capacity;
    private final List<Claim> waiting = new ArrayList<>();
    private long used;

    /** Some of the budget, held or waited for. */
    public final class Claim {
        private final long bytes;
        private final Promise<Claim> granted;
        private boolean held;

        private Claim(long bytes, Promise<Claim> granted) {
            this.bytes = bytes;
            this.granted = granted;
        }

        /** Gives the memory back. A second call does nothing. */
        public void release() {
            settle(this);
        }
    }

    public MemoryBudget(long capacity) {
        this.capacity = capacity;
    }

    /** Completes when there is room for the bytes, which then count until the claim is released or the request ends. */
    public Future<Claim> claim(RoutingContext context, long bytes) {
        Promise<Claim> granted = ((ContextInternal) context.vertx().getOrCreateContext()).promise();
        Claim claim = new Claim(bytes <= SMALL_BYTES ? 0 : Math.min(bytes, capacity), granted);
        if (claim.bytes == 0) {
            return Future.succeededFuture(claim);
        }
        if (context.response().closed()) {
            return Future.failedFuture(busy());
        }
        long timer = context.vertx().setTimer(LONGEST_WAIT.toMillis(), id -> granted.tryFail(busy()));
        context.addEndHandler(ended -> {
            context.vertx().cancelTimer(timer);
            granted.tryFail(busy());
            claim.release();
        });
        synchronized (this) {
            waiting.add(claim);
        }
        grant();
        return granted.future();
    }

    private void settle(Claim claim) {
        synchronized (this) {
            waiting.remove(claim);
            used -= claim.held ? claim.bytes : 0;
            claim.held = false;
        }
        grant();
    }

    private void grant() {
        List<Claim> fitting = new ArrayList<>();
        synchronized (this) {
            for (Iterator<Claim> queue = waiting.iterator(); queue.hasNext(); ) {
                Claim claim = queue.next();
                if (used + claim.bytes <= capacity) {
                    used += claim.bytes;
                    claim.held = true;
                    queue.remove();
                    fitting.add(claim);
                }
            }
        }
        fitting.forEach(claim -> claim.granted.tryComplete(claim));
    }

    private static Refusal busy() {
        return new Refusal(503, "The server is busy with other large documents. Try again shortly.");
    }
}
