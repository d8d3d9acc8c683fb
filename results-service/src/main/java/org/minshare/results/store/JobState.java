package org.minshare.results.store;

/** Where a job is in its life. What is proved is the result's status. */
public enum JobState {
    QUEUED,
    RUNNING,
    DONE,
    CANCELLED,
    FAILED;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
