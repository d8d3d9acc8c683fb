package org.minshare.gateway.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.minshare.gateway.GatewaySettings;

/** The address at which people reach the gateway, and so the base of the links that it hands out. */
@Singleton
public class PublicUrl {
    private final Optional<URI> configured;

    PublicUrl(GatewaySettings settings) {
        configured = settings.publicUrl().map(PublicUrl::requireBase);
    }

    /** Returns the link to a path that starts with a slash. With no public URL set, it is at the request's own host. */
    public String resolve(RoutingContext context, String path) {
        return configured
                        .map(url -> url.toString().replaceFirst("/+$", ""))
                        .orElseGet(() -> context.request().scheme() + "://"
                                + context.request().getHeader(HttpHeaders.HOST))
                + path;
    }

    Optional<String> host() {
        return configured.map(URI::getHost);
    }

    private static URI requireBase(URI url) {
        if (!Objects.toString(url.getScheme()).matches("https?")
                || url.getHost() == null
                || url.getUserInfo() != null
                || url.getQuery() != null
                || url.getFragment() != null) {
            throw new ConfigurationException("MINSHARE_PUBLIC_URL: expected an address such as https://estate.example,"
                    + " with no user, query or fragment.");
        }
        return url;
    }
}
