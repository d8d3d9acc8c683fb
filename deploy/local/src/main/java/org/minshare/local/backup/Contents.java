package org.minshare.local.backup;

import java.util.Map;

/** How many rows each table of a backup has. */
public record Contents(Map<String, Long> rows) {

    /** For the user, such as "12 jobs and 1 poll". */
    @Override
    public String toString() {
        return count("job") + " and " + count("poll");
    }

    private String count(String noun) {
        long count = rows.getOrDefault(noun + "s", 0L);
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
