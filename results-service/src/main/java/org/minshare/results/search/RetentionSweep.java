package org.minshare.results.search;

import java.time.Instant;

/** A CDI event, fired in a transaction: each observer deletes some of its own that ended before the cutoff. */
public record RetentionSweep(Instant cutoff) {}
