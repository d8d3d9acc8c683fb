package org.minshare.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Handles keys and tokens. They are compared by their hashes, so the time a comparison takes gives nothing away. */
public final class Secrets {
    public static final int SHORTEST = 16;

    private static final String BEARER = "Bearer ";

    private Secrets() {}

    /** Returns the internal token, or stops the service from starting without one. */
    public static String internalToken(Optional<String> configured) {
        return configured
                .filter(token -> token.length() >= SHORTEST)
                .orElseThrow(() -> new ConfigurationException("Set MINSHARE_INTERNAL_TOKEN to a secret of at least "
                        + SHORTEST + " characters, the same for all four services."));
    }

    /** Returns the token in an {@code Authorization} header. */
    public static Optional<String> bearer(@Nullable String authorization) {
        return authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? Optional.of(authorization.substring(BEARER.length()).strip())
                : Optional.empty();
    }

    public static String hash(String text) {
        return hash(text.getBytes(UTF_8));
    }

    /** Returns the SHA-256 of the parts in a row, in hexadecimal. */
    public static String hash(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (byte[] part : parts) {
                digest.update(part);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256.", e);
        }
    }
}
