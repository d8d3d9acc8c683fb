package org.minshare.results.api;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.minshare.service.OutageException;
import org.minshare.service.Secrets;
import org.minshare.service.Settings;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.ResultsClient;

/** What every internal route has in common: it needs the internal token, and any failure is a problem object. */
@Singleton
class InternalGuard {
    private final String tokenHash;
    private final String kafkaPrefix;

    InternalGuard(Settings settings) {
        tokenHash = Secrets.hash(Secrets.internalToken(settings.internalToken()));
        kafkaPrefix = settings.kafkaPrefix();
    }

    /** It guards all but Quarkus's own /q, so that no spelling of a path gets past it. */
    void install(@Observes Router router) {
        router.route().handler(this::requireToken).failureHandler(Refusal::respond);
    }

    @ServerExceptionMapper
    Response refuse(Throwable failure, UriInfo uri) {
        int status = failure instanceof WebApplicationException web
                ? web.getResponse().getStatus()
                : 500;
        return Refusal.of(failure, status, uri.getPathParameters().getFirst("id"))
                .toResponse();
    }

    private void requireToken(RoutingContext context) {
        boolean known = Secrets.bearer(context.request().getHeader(HttpHeaders.AUTHORIZATION))
                .map(Secrets::hash)
                .filter(tokenHash::equals)
                .isPresent();
        if (!known && !context.normalizedPath().startsWith("/q/")) {
            context.response().putHeader("WWW-Authenticate", ResultsClient.TOKEN_CHALLENGE);
            throw new Refusal(401, "These routes are for minshare's own services. Use the gateway.");
        }
        String callersPrefix = context.request().getHeader(ResultsClient.KAFKA_PREFIX);
        if (callersPrefix != null && !callersPrefix.equals(kafkaPrefix)) {
            throw OutageException.needingOperator("The services differ in their MINSHARE_KAFKA_PREFIX.");
        }
        context.next();
    }
}
