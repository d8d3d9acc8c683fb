package org.minshare.gateway.request;

import io.vertx.ext.web.RoutingContext;
import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code Prefer: wait=N} asks for (RFC 7240). A preference that can't be read is ignored, as the RFC demands.
 *
 * @param asked whether the request has the preference
 * @param deadline when to answer at the latest, by {@link System#nanoTime}
 */
public record Wait(boolean asked, long deadline) {
    private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(3600);
    private static final Pattern PREFERENCE = Pattern.compile("(?i)(?:^|[,;])\\s*wait\\s*=([^,;]*)");
    private static final Pattern SECONDS = Pattern.compile("\\d{1,20}(\\.\\d{1,20})?");

    public static Wait of(RoutingContext context) {
        Matcher preference =
                PREFERENCE.matcher(String.join(",", context.request().headers().getAll("Prefer")));
        String text = preference.find() ? preference.group(1).replace("\"", "").strip() : "";
        if (!SECONDS.matcher(text).matches()) {
            return new Wait(false, System.nanoTime());
        }
        long nanos = new BigDecimal(text).min(LONGEST_SECONDS).movePointRight(9).longValue();
        return new Wait(true, System.nanoTime() + nanos);
    }

    public long leftMs() {
        return Math.max(0, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()));
    }
}
