package org.minshare.core;

import java.util.concurrent.CancellationException;

/** Tells long work that its answer is no longer wanted. It is asked often, so it must be cheap. */
@FunctionalInterface
public interface Stop {
    Stop NEVER = () -> false;

    boolean requested();

    /** Abandons the work by exception: a partial answer would depend on timing. */
    default void check() {
        if (requested()) {
            throw new CancellationException();
        }
    }
}
