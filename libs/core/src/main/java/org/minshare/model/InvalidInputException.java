package org.minshare.model;

import org.jspecify.annotations.Nullable;

/** Input that is refused. The message names the place, the value found and what would be accepted. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    public InvalidInputException(String message) {
        this(message, null);
    }

    /** Also takes the field at fault, as a JSON Pointer into the instance. */
    public InvalidInputException(String message, @Nullable String field) {
        super(message);
        this.field = field;
    }

    /** Returns the field at fault as a JSON Pointer, such as {@code /entitlements/Bob}, or null if there is none. */
    public @Nullable String field() {
        return field;
    }
}
