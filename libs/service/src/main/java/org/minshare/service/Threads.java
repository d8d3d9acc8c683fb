package org.minshare.service;

import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** Makes the services' own threads. All are daemons: a stop waits for none, since lost work is sent again. */
public final class Threads {
    private static final Logger LOG = Logger.getLogger(Threads.class);
    private static final long PAUSE_AFTER_FAILURE_MS = 500;

    private Threads() {}

    public static ThreadFactory named(String name) {
        AtomicInteger count = new AtomicInteger();
        return work -> {
            Thread thread = new Thread(work, name + "-" + count.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
    }

    /** One pass of a background loop. */
    @FunctionalInterface
    public interface Pass {
        void run() throws InterruptedException;
    }

    /** Runs the pass again and again, with a pause between, until the returned thread is interrupted. */
    public static Thread repeat(String name, Duration pause, Pass pass) {
        Thread thread = named(name).newThread(() -> loop(name, pause, pass));
        thread.start();
        return thread;
    }

    private static void loop(String name, Duration pause, Pass pass) {
        try {
            while (true) {
                long pauseMs = pause.toMillis();
                try {
                    pass.run();
                } catch (RuntimeException | OutOfMemoryError e) {
                    if (!(e instanceof OutageException)) {
                        LOG.errorf("%s failed, and will try again: %s", name, Faults.describe(e));
                    }
                    pauseMs = Math.max(pauseMs, PAUSE_AFTER_FAILURE_MS);
                }
                Thread.sleep(pauseMs);
            }
        } catch (InterruptedException e) {
            LOG.debugf("%s has stopped.", name);
        }
    }
}
