package org.minshare.local.process;

import java.io.IOException;

/** A reason why the system can't start, worded for the user. */
public final class StartException extends IOException {
    private static final long serialVersionUID = 1L;

    public StartException(String message) {
        super(message);
    }
}
