package org.minshare.cli.remote;

/** The server gave no answer, through no fault of the input. */
public final class GatewayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean concernsOneJob;

    GatewayException(String message, boolean concernsOneJob) {
        super(message);
        this.concernsOneJob = concernsOneJob;
    }

    /** Tells whether other jobs may still be answered. */
    public boolean concernsOneJob() {
        return concernsOneJob;
    }
}
