package org.minshare.gateway.access;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.minshare.gateway.GatewaySettings;
import org.minshare.service.Secrets;
import org.minshare.service.http.Refusal;

/** The checks that come before any route. */
@Singleton
public class Guard {
    private static final String OWNER = "minshare.owner";
    private static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'";

    private final ApiKeys keys;
    private final Hosts hosts;

    Guard(GatewaySettings settings, @ConfigProperty(name = "quarkus.http.host") String listenAddress) {
        boolean onLoopback = Hosts.isLoopback(listenAddress);
        keys = new ApiKeys(settings.apiKeys().orElse(List.of()), onLoopback);
        hosts = new Hosts(settings.allowedHosts().orElse(List.of()), onLoopback);
    }

    /** Returns whose jobs a request that has passed {@link #requireKey} may see. */
    public static String owner(RoutingContext context) {
        return Objects.requireNonNull(context.get(OWNER));
    }

    /** For every request: sets the headers that protect the page, and refuses foreign hosts and origins. */
    public void admit(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        HttpServerRequest request = context.request();
        hosts.check(
                Objects.toString(request.getHeader(HttpHeaders.HOST), ""),
                request.getHeader(HttpHeaders.ORIGIN),
                path(context).matches("/q/(health(/.*)?|metrics)"));
        context.next();
    }

    private static String path(RoutingContext context) {
        try {
            return context.normalizedPath();
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "The path has a % that starts no escape.");
        }
    }

    /** For the API: finds the owner, or refuses. */
    public void requireKey(RoutingContext context) {
        context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        String key = Secrets.bearer(context.request().getHeader(HttpHeaders.AUTHORIZATION))
                .orElse(context.request().getHeader("X-API-Key"));
        String owner = keys.ownerOf(key).orElseThrow(() -> {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            return new Refusal(
                    401,
                    "Authorization: found " + (key == null ? "no API key" : "an unknown API key")
                            + ". Send Authorization: Bearer KEY.");
        });
        context.put(OWNER, owner);
        context.next();
    }
}
