package org.minshare.model;

/** Input that is refused. The message names the place, the value found and what would be accepted. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }
}
