package org.minshare.local.process;

import java.io.IOException;

/** A reason why a command can't do its work, worded for the user. */
public class StartException extends IOException {
    private static final long serialVersionUID = 1L;

    public StartException(String message) {
        super(message);
    }
}
