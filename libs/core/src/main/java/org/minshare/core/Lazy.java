package org.minshare.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it computes. If that thread is stopped, the next one tries again. */
public final class Lazy<T> {
    private @Nullable T value;

    public synchronized T get(Supplier<T> compute) {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }
}
