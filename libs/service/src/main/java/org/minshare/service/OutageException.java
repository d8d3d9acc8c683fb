package org.minshare.service;

/** Something that the work depends on is out of order. The work itself is sound, and can be tried again. */
public final class OutageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean needsOperator;

    /** Names the part that is down, as the subject of a sentence: "Kafka", "The database". */
    public OutageException(String part) {
        this(part + " is not available.", false);
    }

    private OutageException(String message, boolean needsOperator) {
        super(message, null, false, false);
        this.needsOperator = needsOperator;
    }

    /** Returns an outage that will not end by itself. Clients and logs get the sentence, so it holds no secret. */
    public static OutageException needingOperator(String cause) {
        return new OutageException(cause, true);
    }

    public boolean needsOperator() {
        return needsOperator;
    }
}
