package org.minshare.formats;

import org.minshare.model.InvalidInputException;

/** More bytes than are accepted. */
public final class TooLargeException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** Takes what is too large, such as {@code The input}. */
    public TooLargeException(String subject) {
        super(subject + " is larger than the limit of 16 MB.");
    }
}
