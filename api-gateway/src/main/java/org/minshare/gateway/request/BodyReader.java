package org.minshare.gateway.request;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.TooLargeException;
import org.minshare.input.Limits;
import org.minshare.input.Wording;
import org.minshare.service.http.MemoryBudget;
import org.minshare.service.http.MemoryBudget.Claim;
import org.minshare.service.http.Refusal;

/** Collects one request's body on the event loop. It refuses one that is too long or too slow as soon as that shows. */
final class BodyReader {
    private static final long CHECK_MS = 1000;
    private static final int LONGEST_SILENCE_SECONDS = 10;

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final MemoryBudget budget;
    private final Bounds bounds;
    private final Promise<Body> done = Promise.promise();
    private byte[] bytes = new byte[0];
    private long expected;
    private int length;
    private int seconds;
    private int silentSeconds;
    private @Nullable Future<Claim> claim;

    /**
     * A whole body.
     *
     * @param claim its share of the memory budget
     * @param large whether it is slow to parse: it is long, or a workbook
     */
    record Body(byte[] bytes, Claim claim, boolean large) {}

    /** How long a body may be, and how long it may take to arrive. */
    record Bounds(int bytes, int seconds) {}

    BodyReader(RoutingContext context, MemoryBudget budget, Bounds bounds) {
        this.context = context;
        this.budget = budget;
        this.bounds = bounds;
        expected = bounds.bytes;
        request = context.request();
    }

    Future<Body> read() {
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Refusal(415, "Content-Encoding: found " + Wording.quote(encoding) + ". Send the body as it is.");
        }
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null) {
            expected = Long.parseLong(declared.strip());
            if (expected > bounds.bytes) {
                throw tooLarge();
            }
        }
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            context.response().writeContinue();
        }
        long timer = context.vertx().setPeriodic(CHECK_MS, id -> checkProgress());
        request.handler(this::add)
                .exceptionHandler(broken -> done.tryFail(new Refusal(400, "The body was cut short.")))
                .endHandler(end -> finish())
                .resume();
        return done.future().andThen(outcome -> {
            context.vertx().cancelTimer(timer);
            bytes = new byte[0];
        });
    }

    private void add(Buffer chunk) {
        if (done.future().isComplete()) {
            return;
        }
        silentSeconds = 0;
        int total = length + chunk.length();
        if (total > bounds.bytes) {
            done.tryFail(tooLarge());
            return;
        }
        if (total > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.max(total, Math.min(2L * total, expected)));
        }
        chunk.getBytes(bytes, length);
        length = total;
        if (claim == null && length > MemoryBudget.SMALL_BYTES) {
            request.pause();
            claim = budget.claim(context, isZip() ? bounds.bytes : expected)
                    .onSuccess(granted -> request.resume())
                    .onFailure(done::tryFail);
        }
    }

    private void finish() {
        if (done.future().isComplete()) {
            return;
        }
        boolean large = claim != null || isZip();
        Future<Claim> room = claim != null ? claim : budget.claim(context, large ? bounds.bytes : 0);
        claim = room;
        room.onSuccess(granted -> done.tryComplete(new Body(Arrays.copyOf(bytes, length), granted, large)))
                .onFailure(done::tryFail);
    }

    /** Runs each second. Time spent waiting for memory is not held against the client. */
    private void checkProgress() {
        if (claim != null && !claim.isComplete()) {
            return;
        }
        if (++silentSeconds > LONGEST_SILENCE_SECONDS || ++seconds > bounds.seconds) {
            done.tryFail(new Refusal(
                    408,
                    "The body did not end. It may take " + bounds.seconds + " seconds, with no pause over "
                            + LONGEST_SILENCE_SECONDS + "."));
        }
    }

    /** A workbook may unzip to the limit, however small it is. */
    private boolean isZip() {
        return length >= 2 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    private RuntimeException tooLarge() {
        String limit = bounds.bytes % 1024 == 0 ? bounds.bytes / 1024 + " KB" : bounds.bytes + " bytes";
        return bounds.bytes == Limits.INPUT_BYTES
                ? new TooLargeException("The body")
                : new Refusal(413, "The body is larger than this route's limit of " + limit + ".");
    }
}
