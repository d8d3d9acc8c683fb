package org.minshare.results.search;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.minshare.messages.TaskMessage.Timing;

/**
 * Reckons a job's search time from its verdicts. Only a verdict moves the clock, so it stands still while a process is
 * down, however long that takes to notice. The time since the last verdict counts in the proportion in which the
 * answered task's life went into this job: all of it for a job that is alone, half for one of two on a single core.
 */
@Singleton
class JobClock {
    /** A task that spent longer than this between processes has met an outage. */
    static final long LONGEST_TRANSIT_MS = 2000;
    /** A task that was sent later than this after the last verdict has waited in the outbox for its turn. */
    private static final long PROMPT_DISPATCH_MS = 100;

    @Produces
    @Singleton
    static Clock wallClock() {
        return Clock.systemUTC();
    }

    /** Returns what to add to a clock that was last moved at {@code chargedAt}, for a verdict that arrives now. */
    static long charge(long chargedAt, long sentAt, Timing timing, long now) {
        long life = Math.max(1, now - sentAt);
        long transit = Math.max(0, life - timing.spentMs() - timing.waitedMs());
        long active = timing.spentMs() + (transit <= LONGEST_TRANSIT_MS ? transit : 0);
        long from = sentAt - chargedAt > PROMPT_DISPATCH_MS ? sentAt : chargedAt;
        return Math.round(Math.max(0, now - from) * Math.min(1, (double) active / life));
    }
}
