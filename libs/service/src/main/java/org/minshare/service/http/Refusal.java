package org.minshare.service.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.minshare.formats.Problem;
import org.minshare.messages.TaskKey;
import org.minshare.model.InvalidInputException;
import org.minshare.service.Faults;
import org.minshare.service.OutageException;

/** A refusal, and the one place where any failure becomes {@code application/problem+json} (RFC 9457). */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(Refusal.class);
    private static final long LINGER_MS = 2000;

    private final int status;

    /** Takes the HTTP status, and a detail that names the place, what was found and what would be accepted. */
    public Refusal(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** Answers a request that has failed. */
    public static void respond(RoutingContext context) {
        HttpServerResponse response = context.response();
        if (response.closed()) {
            return;
        }
        if (response.headWritten() || response.ended()) {
            // Too late for a status: a cut connection at least shows that the body is incomplete.
            context.request().connection().close();
            return;
        }
        Problem problem = problem(context);
        if (problem.status() == 409 || problem.status() == 429 || problem.status() == 503) {
            response.putHeader("Retry-After", "2");
        }
        discardBody(context);
        response.headers().remove(HttpHeaders.CONTENT_LENGTH).remove(HttpHeaders.TRANSFER_ENCODING);
        response.setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(problem.toJson() + "\n");
    }

    private static Problem problem(RoutingContext context) {
        Throwable failure = context.failure() == null ? null : Faults.unwrap(context.failure());
        if (failure instanceof Refusal refusal) {
            return problem(refusal.status, Objects.toString(refusal.getMessage()));
        }
        if (failure instanceof InvalidInputException invalid) {
            return Problem.of(invalid);
        }
        if (failure instanceof OutageException) {
            return problem(503, failure.getMessage() + " Try again shortly.");
        }
        int status = context.statusCode();
        if (status >= 400 && status < 500) {
            return problem(status, "The request's path, query or headers are malformed.");
        }
        LOG.errorf(
                "%sA request failed: %s",
                TaskKey.jobOf(context.pathParam("id"))
                        .map(job -> "Job " + job + ": ")
                        .orElse(""),
                failure == null ? status : Faults.describe(failure));
        return problem(500, "The request failed through a fault of the server. Its log says more.");
    }

    private static Problem problem(int status, String detail) {
        return new Problem(status, HttpResponseStatus.valueOf(status).reasonPhrase(), detail);
    }

    /**
     * A client that is still sending would lose the answer if the connection closed at once, and one that never stops
     * must not keep it open.
     */
    private static void discardBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (request.isEnded()) {
            return;
        }
        long timer =
                context.vertx().setTimer(LINGER_MS, id -> request.connection().close());
        request.handler(ignored -> {})
                .endHandler(end -> context.vertx().cancelTimer(timer))
                .resume();
    }
}
