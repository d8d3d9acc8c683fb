package org.minshare.service.compute;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.minshare.service.Threads;

/** A clock in nanoseconds that stands still while the process is suspended, so that no job pays for the pause. */
final class AwakeClock implements LongSupplier {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final long LONGEST_TICK_NANOS = Duration.ofMillis(600).toNanos();

    private record Tick(long systemNanos, long awakeNanos) {
        long awakeAt(long now) {
            return awakeNanos + Math.min(now - systemNanos, LONGEST_TICK_NANOS);
        }
    }

    private volatile Tick last = new Tick(System.nanoTime(), 0);

    /** Keeps the clock going until the returned thread is interrupted. */
    Thread start() {
        return Threads.repeat("awake-clock", TICK, () -> {
            long now = System.nanoTime();
            last = new Tick(now, last.awakeAt(now));
        });
    }

    @Override
    public long getAsLong() {
        return last.awakeAt(System.nanoTime());
    }
}
