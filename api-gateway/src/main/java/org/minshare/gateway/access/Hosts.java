package org.minshare.gateway.access;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minshare.input.Wording;
import org.minshare.service.http.Refusal;

/**
 * Keeps other web sites from using a visitor's browser to reach a gateway that needs no key. A cross-site request has a
 * foreign {@code Origin}, and a site that points its own name at loopback (DNS rebinding) has a foreign {@code Host}.
 */
final class Hosts {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]");
    private static final Pattern PORT = Pattern.compile(":\\d{1,5}$");
    private static final Pattern SCHEME = Pattern.compile("^https?://");

    private final Set<String> allowed;
    private final boolean checksEveryRequest;
    private final boolean checksNothing;

    Hosts(List<String> named, Optional<String> publicHost, boolean onLoopback) {
        allowed = Stream.concat(named.stream(), publicHost.stream())
                .map(Hosts::nameOf)
                .collect(Collectors.toSet());
        checksEveryRequest = onLoopback;
        checksNothing = !onLoopback && named.isEmpty();
    }

    static boolean isLoopback(String name) {
        return LOOPBACK.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /**
     * Throws a {@link Refusal} unless both headers name this gateway. Beyond loopback there are keys, so it checks only
     * if names were given, and never for monitoring, which comes by a pod's address.
     */
    void check(String host, @Nullable String origin, boolean monitoring) {
        if (checksNothing || (monitoring && !checksEveryRequest)) {
            return;
        }
        if (!isLoopback(nameOf(host)) && !allowed.contains(nameOf(host))) {
            throw new Refusal(
                    403,
                    "Host: found " + Wording.quote(host)
                            + ". Expected localhost, a loopback address, the public URL or a name in MINSHARE_ALLOWED_HOSTS.");
        }
        if (origin != null) {
            // Another port of localhost is another program's page.
            String authority = SCHEME.matcher(origin).replaceFirst("");
            if (!authority.equalsIgnoreCase(host) && !allowed.contains(nameOf(authority))) {
                throw new Refusal(
                        403, "Origin: found " + Wording.quote(origin) + ". Only the gateway's own page may call it.");
            }
        }
    }

    private static String nameOf(String authority) {
        return PORT.matcher(authority.strip()).replaceFirst("").toLowerCase(Locale.ROOT);
    }
}
