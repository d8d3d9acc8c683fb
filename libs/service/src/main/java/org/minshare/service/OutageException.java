package org.minshare.service;

/** Something that the work depends on is down. The work itself is sound, and can be tried again. */
public final class OutageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Names the part that is down, as the subject of a sentence: "Kafka", "The database". */
    public OutageException(String part) {
        super(part + " is not available.", null, false, false);
    }
}
