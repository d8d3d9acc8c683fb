package org.minshare.local.process;

import java.time.Duration;

/** Waits for what sends no notice. */
public final class Polling {
    private static final long INTERVAL_MILLIS = 100;

    /** A test that may block, or give up by throwing. */
    @FunctionalInterface
    public interface Condition<E extends Exception> {
        boolean holds() throws E, InterruptedException;
    }

    private Polling() {}

    /** Whether the condition came to hold within the limit. */
    public static <E extends Exception> boolean until(Condition<E> condition, Duration limit)
            throws E, InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.holds()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            Thread.sleep(INTERVAL_MILLIS);
        }
        return true;
    }
}
