package org.minshare.gateway.access;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.minshare.gateway.GatewaySettings;
import org.minshare.service.Faults;
import org.minshare.service.Secrets;
import org.minshare.service.http.Endpoint;
import org.minshare.service.http.Refusal;

/** The checks that come before any route. */
@Singleton
public class Guard {
    private static final String OWNER = "minshare.owner";
    private static final String SECRET = "minshare.secret";
    private static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'";

    private final ApiKeys keys;
    private final Hosts hosts;
    private final WrongSecrets wrongSecrets = new WrongSecrets();

    Guard(
            GatewaySettings settings,
            PublicUrl publicUrl,
            @ConfigProperty(name = "quarkus.http.host") String listenAddress) {
        boolean onLoopback = Hosts.isLoopback(listenAddress);
        boolean local = onLoopback && publicUrl.host().map(Hosts::isLoopback).orElse(true);
        keys = new ApiKeys(settings.apiKeys().orElse(List.of()), local);
        hosts = new Hosts(settings.allowedHosts().orElse(List.of()), publicUrl.host(), onLoopback);
    }

    /** Returns whose jobs a request to a route of {@link Access#API_KEY} may see. */
    public static String owner(RoutingContext context) {
        return Objects.requireNonNull(context.get(OWNER));
    }

    /** Returns the ballot secret or link token of a request to a route that takes one. It may yet be wrong. */
    public static String secret(RoutingContext context) {
        return Objects.requireNonNull(context.get(SECRET));
    }

    /** For every request: sets the headers that protect the page, and refuses foreign hosts and origins. */
    public void admit(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
        HttpServerRequest request = context.request();
        // Under no-referrer, some browsers send "Origin: null" from our own page. No page can forge Sec-Fetch-Site.
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        boolean ownPage = "null".equals(origin) && "same-origin".equals(request.getHeader("Sec-Fetch-Site"));
        hosts.check(
                Objects.toString(request.getHeader(HttpHeaders.HOST), ""),
                ownPage ? null : origin,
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

    /** Returns the endpoint as it is for callers who must first show what the access asks for. */
    public Endpoint protect(Access access, Endpoint endpoint) {
        return context -> {
            context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            Optional<String> bearer = Secrets.bearer(context.request().getHeader(HttpHeaders.AUTHORIZATION));
            return switch (access) {
                case API_KEY -> withKey(context, bearer.orElse(context.request().getHeader("X-API-Key")), endpoint);
                case BALLOT_SECRET, LINK_TOKEN -> withSecret(context, bearer.orElse(""), endpoint);
            };
        };
    }

    private Future<Void> withKey(RoutingContext context, @Nullable String key, Endpoint endpoint) {
        String found = key == null ? "no API key" : "an unknown API key";
        String owner = keys.ownerOf(key)
                .orElseThrow(() ->
                        unauthorized(context, "Authorization: found " + found + ". Send Authorization: Bearer KEY."));
        return endpoint.answer(context.put(OWNER, owner));
    }

    /** Only the results service knows which secrets are right, so the endpoint has to ask it. */
    private Future<Void> withSecret(RoutingContext context, String secret, Endpoint endpoint) {
        if (secret.isEmpty()) {
            throw unauthorized(context, "Authorization: found no secret. Send Authorization: Bearer SECRET.");
        }
        return Future.succeededFuture(context.put(SECRET, secret))
                .compose(endpoint::answer)
                .recover(failure -> Faults.unwrap(failure) instanceof UnknownSecretException
                        ? wrongSecrets.refuse(context)
                        : Future.failedFuture(failure));
    }

    static Refusal unauthorized(RoutingContext context, String detail) {
        context.response().putHeader("WWW-Authenticate", "Bearer");
        return new Refusal(401, detail);
    }
}
