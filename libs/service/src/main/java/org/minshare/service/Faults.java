package org.minshare.service;

import java.sql.SQLException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Describes exceptions for a log. Their messages are left out, because they may quote someone's valuations. */
public final class Faults {
    private static final int MOST_CAUSES = 8;
    private static final int MOST_FRAMES = 12;

    private Faults() {}

    /** Returns the type and the top of the stack of the exception and each of its causes. */
    public static String describe(Throwable fault) {
        StringBuilder text = new StringBuilder();
        Throwable cause = fault;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
            text.append(depth == 0 ? "" : "\nCaused by: ")
                    .append(cause.getClass().getName());
            if (cause instanceof SQLException sql) {
                text.append(" (SQL state ").append(sql.getSQLState()).append(')');
            }
            StackTraceElement[] frames = cause.getStackTrace();
            for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
                text.append("\n\tat ").append(frames[i]);
            }
        }
        return text.toString();
    }

    /** Returns what a future failed with. */
    public static Throwable unwrap(Throwable fault) {
        boolean wrapped = fault instanceof CompletionException || fault instanceof ExecutionException;
        return wrapped && fault.getCause() != null ? unwrap(fault.getCause()) : fault;
    }
}
