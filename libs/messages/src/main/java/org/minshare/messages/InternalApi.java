package org.minshare.messages;

/** The names that the results service's internal routes and their callers agree on. */
public final class InternalApi {
    /** Request header: whose jobs the caller may see. */
    public static final String OWNER = "Minshare-Owner";

    /** Response header: the id of the job. */
    public static final String JOB_ID = "Minshare-Job";

    /** Response header: a number that rises with each change to the job. */
    public static final String REVISION = "Minshare-Revision";

    /** Response header: {@code true} if the job will not change again. */
    public static final String ENDED = "Minshare-Ended";

    /** The longest that one request waits for a job. A caller that wants to wait longer asks again. */
    public static final long LONGEST_WAIT_MS = 15_000;

    private InternalApi() {}
}
