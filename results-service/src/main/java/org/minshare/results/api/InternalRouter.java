package org.minshare.results.api;

import static org.minshare.service.http.Endpoint.handler;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.minshare.service.Secrets;
import org.minshare.service.Settings;
import org.minshare.service.http.Refusal;

/** The internal routes, all behind the internal token. Any of them may be repeated without harm. */
@Singleton
class InternalRouter {
    private final String tokenHash;

    InternalRouter(Settings settings) {
        tokenHash = Secrets.hash(Secrets.internalToken(settings.internalToken()));
    }

    void install(@Observes Router router, JobRoutes jobs, SubmissionRoutes submissions, StageRoutes stages) {
        router.route("/internal/*").handler(this::requireToken).failureHandler(Refusal::respond);
        router.post("/internal/admissions").handler(handler(submissions::admit));
        router.post("/internal/receipts/:id").handler(handler(submissions::confirm));
        router.get("/internal/jobs").handler(handler(jobs::list));
        router.get("/internal/jobs/:id").handler(handler(jobs::get));
        router.get("/internal/jobs/:id/result").handler(handler(jobs::result));
        router.post("/internal/jobs/:id/cancel").handler(handler(jobs::cancel));
        router.delete("/internal/jobs/:id").handler(handler(jobs::delete));
        router.get("/internal/instances/:id").handler(handler(stages::instance));
        router.post("/internal/leases").handler(handler(stages::renewLeases));
    }

    private void requireToken(RoutingContext context) {
        boolean known = Secrets.bearer(context.request().getHeader(HttpHeaders.AUTHORIZATION))
                .map(Secrets::hash)
                .filter(tokenHash::equals)
                .isPresent();
        if (!known) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "These routes are for minshare's own services. Use the gateway.");
        }
        context.next();
    }
}
