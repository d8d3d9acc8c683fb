package org.minshare.gateway.access;

/** An endpoint fails with this when the caller's ballot secret or link token opens nothing. It becomes a late 401. */
public final class UnknownSecretException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnknownSecretException() {
        super(null, null, false, false);
    }
}
