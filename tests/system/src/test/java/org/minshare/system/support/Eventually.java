package org.minshare.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.minshare.harness.Gateway;
import org.minshare.local.process.Polling;

/** Waits, with a limit that only a fault reaches. */
public final class Eventually {
    private static final Duration LIMIT = Duration.ofMinutes(3);

    private Eventually() {}

    /** A refused or broken connection counts as "not yet". */
    public static void holds(String what, Polling.Condition<Exception> condition) throws Exception {
        assertThat(Polling.until(() -> holdsNow(condition), LIMIT)).as(what).isTrue();
    }

    /** Readiness alone leaves out Kafka. */
    public static void ready(Gateway service) throws Exception {
        holds(
                service.url() + " is ready",
                () -> service.get("/q/health/ready").status() == 200
                        && service.get("/q/health/well").status() == 200);
    }

    public static void hasAnAllocation(Gateway gateway, String job) throws Exception {
        holds(
                "job " + job + " has an allocation",
                () -> gateway.job(job).path("result").hasNonNull("allocation"));
    }

    private static boolean holdsNow(Polling.Condition<Exception> condition) throws Exception {
        try {
            return condition.holds();
        } catch (IOException notYet) {
            return false;
        }
    }
}
