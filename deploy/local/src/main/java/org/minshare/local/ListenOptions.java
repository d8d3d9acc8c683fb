package org.minshare.local;

import static org.minshare.local.process.Ports.LOOPBACK;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minshare.local.process.StartException;
import picocli.CommandLine.Option;

/** The flags of {@code up} that let other machines reach the gateway, and the rules that keep that safe. */
final class ListenOptions {
    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Serves the gateway on this address of the machine; 0.0.0.0 is all of them. Needs"
                    + " MINSHARE_API_KEYS, and either --tls-cert and --tls-key or --behind-proxy.")
    private String listen = LOOPBACK;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "The certificate and its chain, as PEM.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PEM, with no passphrase.")
    private @Nullable Path key;

    @Option(names = "--behind-proxy", description = "A proxy in front of the gateway does the TLS.")
    private boolean behindProxy;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The base of the links that people get, such as https://estate.example.org."
                    + " Default: the address that the organiser used.")
    private @Nullable String publicUrl;

    /** Throws what {@code refusal} makes of the reason, if the flags are wrong or unsafe. */
    GatewayAccess check(
            Map<String, String> environment, Function<String, RuntimeException> refusal, Consumer<String> notices)
            throws StartException {
        InetAddress address = address(refusal);
        Optional<URI> base = Optional.ofNullable(publicUrl).map(url -> base(url, refusal));
        if ((certificate == null) != (key == null)) {
            throw refusal.apply("--tls-cert and --tls-key go together, and only one was given.");
        }
        boolean open = !address.getHostAddress().equals(LOOPBACK);
        boolean linksLeadElsewhere = base.filter(
                        url -> !Set.of(LOOPBACK, "localhost").contains(url.getHost()))
                .isPresent();
        if ((open || behindProxy || linksLeadElsewhere)
                && environment.getOrDefault("MINSHARE_API_KEYS", "").isBlank()) {
            throw refusal.apply((open ? "--listen " + listen : behindProxy ? "--behind-proxy" : "--public-url")
                    + " needs API keys, or everyone who reaches the gateway could read every job. Set MINSHARE_API_KEYS"
                    + " to a secret, such as the output of `openssl rand -hex 24`.");
        }
        if (open && certificate == null && !behindProxy) {
            throw refusal.apply("--listen " + listen + " needs TLS, or keys and valuations would travel in the clear."
                    + " Add --tls-cert and --tls-key, or --behind-proxy if a proxy does the TLS.");
        }
        if (behindProxy && base.isEmpty() && !environment.containsKey("MINSHARE_PUBLIC_URL")) {
            notices.accept(
                    "without --public-url, links name the address that the proxy calls, which people may not reach");
        }
        Optional<TlsFiles> tls =
                certificate == null || key == null ? Optional.empty() : Optional.of(TlsFiles.read(certificate, key));
        return new GatewayAccess(address, tls, base);
    }

    private InetAddress address(Function<String, RuntimeException> refusal) {
        String advice = " Give an address of this machine, such as 0.0.0.0, and the port with --port.";
        if (listen.isBlank() || listen.matches("[^:]*:[^:]*|.*/.*")) {
            throw refusal.apply("--listen is \"" + listen + "\"." + advice);
        }
        try {
            return InetAddress.getAllByName(listen)[0];
        } catch (UnknownHostException e) {
            throw refusal.apply("--listen is \"" + listen + "\", which is no known address." + advice);
        }
    }

    private static URI base(String text, Function<String, RuntimeException> refusal) {
        String complaint = "--public-url is \"" + text
                + "\". It must be like https://estate.example.org, with no user, query or fragment.";
        try {
            URI url = new URI(text.replaceFirst("/+$", ""));
            if (!text.matches("https?://[^@?#]+") || url.getHost() == null) {
                throw refusal.apply(complaint);
            }
            return url;
        } catch (URISyntaxException e) {
            throw refusal.apply(complaint);
        }
    }
}
