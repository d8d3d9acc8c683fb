package org.minshare.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** The settings of the gateway alone. */
@ConfigMapping(prefix = "minshare")
public interface GatewaySettings {
    /** Each is {@code KEY} or {@code owner:KEY}. */
    Optional<List<String>> apiKeys();

    /** The names, besides those of loopback, by which the gateway may be reached. */
    Optional<List<String>> allowedHosts();

    /** The base of links, if people reach the gateway by another address than the organiser does. */
    Optional<URI> publicUrl();

    /** How long verify, improve and analyze may take. */
    @WithDefault("30")
    int toolSeconds();
}
