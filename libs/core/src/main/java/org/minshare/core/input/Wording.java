package org.minshare.core.input;

import java.util.Collection;

/** Forwards to {@link org.minshare.input.Wording}. */
public final class Wording {
    private Wording() {}

    public static String quote(String text) {
        return org.minshare.input.Wording.quote(text);
    }

    public static String didYouMean(String unknown, Collection<String> known) {
        return org.minshare.input.Wording.didYouMean(unknown, known);
    }
}
