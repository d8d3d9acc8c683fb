package org.minshare.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.minshare.formats.UserText;

/** What the reader assumed or skipped, with things of one kind in one warning. */
final class Warnings {
    private static final int MOST_NAMED = 100;

    private static final class Kind {
        final List<String> named = new ArrayList<>();
        int count;
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    void add(String sentence) {
        kinds.putIfAbsent(sentence, new Kind());
    }

    /** Adds one more thing to the list that follows the opening words. */
    void add(String opening, Supplier<String> thing) {
        Kind kind = kinds.computeIfAbsent(opening, key -> new Kind());
        if (++kind.count <= MOST_NAMED) {
            kind.named.add(thing.get());
        }
    }

    void skipped(String reason, Line line) {
        add("Skipped " + reason, line::describe);
    }

    List<String> list() {
        List<String> list = new ArrayList<>();
        kinds.forEach((opening, kind) ->
                list.add(kind.count == 0 ? opening : opening + ": " + UserText.abridge(kind.named, kind.count) + "."));
        return list;
    }
}
