package org.minshare.results.search;

import java.util.UUID;

/** A CDI event, fired in the transaction that deletes the job and while its row is locked. */
public record JobDeleted(UUID jobId) {}
