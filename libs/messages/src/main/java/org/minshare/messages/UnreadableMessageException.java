package org.minshare.messages;

/** A record that no retry will make sense of. The message is safe to log: it quotes nothing from the record. */
public final class UnreadableMessageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableMessageException(String reason) {
        super(reason);
    }
}
