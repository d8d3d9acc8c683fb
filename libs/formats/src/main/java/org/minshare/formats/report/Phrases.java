package org.minshare.formats.report;

import java.util.List;
import org.minshare.formats.UserText;

/** Small pieces of English. */
final class Phrases {
    private static final int MOST_JOINED = 12;

    private Phrases() {}

    /** Returns {@code 1 object} or {@code 2 objects}. */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns {@code A, B and C}, and counts the rest of a long list. */
    static String and(List<String> items) {
        int last = items.size() - 1;
        if (items.size() > MOST_JOINED) {
            return UserText.abridge(items.subList(0, MOST_JOINED), items.size());
        }
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
