package org.minshare.gateway.request;

import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minshare.model.InvalidInputException;
import org.minshare.service.Secrets;

/** The {@code Idempotency-Key} header. Some clients send it bare, and some as a quoted string (RFC 8941, 3.3.3). */
public final class IdempotencyKey {
    private static final int LONGEST = 255;
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\[\"\\\\])*+\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private IdempotencyKey() {}

    /** Returns the hash of the request's key, which is the same with quotes and without, or null if it has none. */
    public static @Nullable String hashOf(RoutingContext context) {
        String header = context.request().getHeader("Idempotency-Key");
        if (header == null) {
            return null;
        }
        String key = unquote(header);
        if (key.isEmpty() || key.length() > LONGEST) {
            throw new InvalidInputException(
                    "Idempotency-Key: found " + key.length() + " characters. Expected 1 to " + LONGEST + ".");
        }
        return Secrets.hash(key);
    }

    private static String unquote(String header) {
        return QUOTED.matcher(header).matches()
                ? ESCAPE.matcher(header.substring(1, header.length() - 1)).replaceAll("$1")
                : header;
    }
}
