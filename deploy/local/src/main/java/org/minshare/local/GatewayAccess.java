package org.minshare.local;

import static org.minshare.local.process.Ports.LOOPBACK;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the gateway is reached.
 *
 * @param address where it listens
 * @param publicUrl the base of the links that it hands out
 */
record GatewayAccess(InetAddress address, Optional<TlsFiles> tls, Optional<URI> publicUrl) {

    /** Where a program on this machine reaches it. */
    URI localUrl(int port) {
        String host = address.isAnyLocalAddress() ? LOOPBACK : address.getHostAddress();
        return URI.create((tls.isPresent() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host)
                + ":" + port);
    }

    List<String> javaOptions() {
        return address instanceof Inet6Address ? List.of("-Djava.net.preferIPv4Stack=false") : List.of();
    }

    Map<String, String> environment(int port) {
        Map<String, String> environment = new HashMap<>();
        environment.put("QUARKUS_HTTP_HOST", address.getHostAddress());
        publicUrl.ifPresent(url -> environment.put("MINSHARE_PUBLIC_URL", url.toString()));
        if (tls.isPresent()) {
            environment.put("QUARKUS_HTTP_SSL_PORT", String.valueOf(port));
            environment.put("QUARKUS_HTTP_INSECURE_REQUESTS", "disabled");
            environment.put("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", TlsFiles.CERTIFICATE_LINK);
            environment.put("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES", TlsFiles.KEY_LINK);
        }
        return environment;
    }
}
