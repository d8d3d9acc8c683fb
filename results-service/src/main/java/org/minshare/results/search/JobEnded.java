package org.minshare.results.search;

import org.minshare.results.store.StoredJob;

/** A CDI event, fired in the transaction that ends the job and while its row is locked. */
public record JobEnded(StoredJob job) {}
