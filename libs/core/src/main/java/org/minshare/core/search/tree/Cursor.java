package org.minshare.core.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.core.search.Decision;

/** A part of the search tree: everything below the end of a path, and below the open alternatives along it. */
public record Cursor(long[] path) {
    public static final Cursor ROOT = new Cursor(new long[0]);

    public boolean wholeTree() {
        return path.length == 0;
    }

    /** Cuts this part into at most so many. It gives away the largest alternatives, and those come first. */
    public List<Cursor> split(int pieces) {
        List<Cursor> parts = new ArrayList<>();
        long[] kept = path.clone();
        for (int depth = 0; depth < kept.length && parts.size() + 1 < pieces; depth++) {
            if (Decision.isOpen(kept[depth])) {
                kept[depth] = Decision.closed(kept[depth]);
                long[] alternative = Arrays.copyOf(kept, depth + 1);
                alternative[depth] = Decision.opposite(kept[depth]);
                parts.add(new Cursor(alternative));
            }
        }
        parts.add(new Cursor(kept));
        return parts;
    }
}
