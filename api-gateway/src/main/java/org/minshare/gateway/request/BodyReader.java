package org.minshare.gateway.request;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.core.input.Limits;
import org.minshare.formats.TooLargeException;
import org.minshare.service.http.MemoryBudget;
import org.minshare.service.http.MemoryBudget.Claim;
import org.minshare.service.http.Refusal;

/** Collects one request's body on the event loop. It refuses one that is too long or too slow as soon as that shows. */
final class BodyReader {
    private static final long CHECK_MS = 1000;
    private static final int LONGEST_SILENCE_SECONDS = 10;
    private static final int LONGEST_UPLOAD_SECONDS = 120;

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final MemoryBudget budget;
    private final Promise<Body> done = Promise.promise();
    private byte[] bytes = new byte[0];
    private long expected = Limits.INPUT_BYTES;
    private int length;
    private int seconds;
    private int silentSeconds;
    private @Nullable Future<Claim> claim;

    /** A body, and its share of the memory. */
    record Body(byte[] bytes, Claim claim, boolean large) {}

    BodyReader(RoutingContext context, MemoryBudget budget) {
        this.context = context;
        this.budget = budget;
        request = context.request();
    }

    Future<Body> read() {
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null) {
            expected = Long.parseLong(declared.strip());
            if (expected > Limits.INPUT_BYTES) {
                throw tooLarge();
            }
        }
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            context.response().writeContinue();
        }
        long timer = context.vertx().setPeriodic(CHECK_MS, id -> checkPace());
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
        if (total > Limits.INPUT_BYTES) {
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
            claim = budget.claim(context, isZip() ? Limits.INPUT_BYTES : expected)
                    .onSuccess(granted -> request.resume())
                    .onFailure(done::tryFail);
        }
    }

    private void finish() {
        if (done.future().isComplete()) {
            return;
        }
        boolean large = claim != null || isZip();
        Future<Claim> room = claim != null ? claim : budget.claim(context, large ? Limits.INPUT_BYTES : 0);
        claim = room;
        room.onSuccess(granted -> done.tryComplete(new Body(Arrays.copyOf(bytes, length), granted, large)))
                .onFailure(done::tryFail);
    }

    private void checkPace() {
        if (claim != null && !claim.isComplete()) {
            return;
        }
        if (++silentSeconds > LONGEST_SILENCE_SECONDS || ++seconds > LONGEST_UPLOAD_SECONDS) {
            done.tryFail(new Refusal(
                    408,
                    "The body did not end. It may take " + LONGEST_UPLOAD_SECONDS + " seconds, with no pause over "
                            + LONGEST_SILENCE_SECONDS + "."));
        }
    }

    /** A workbook may unzip to the limit, however small it is. */
    private boolean isZip() {
        return length >= 2 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    private static TooLargeException tooLarge() {
        return new TooLargeException("The body");
    }
}
