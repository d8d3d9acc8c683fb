package org.minshare.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.search.tree.Cursor;

/**
 * What a proof task has ruled out, its candidates aside. This is true whether or not they are certified.
 *
 * @param refuted goals that nothing in the whole tree meets
 * @param goal the goal that it ended with
 * @param from the part of that goal's tree that it was to explore
 * @param rest what it left of that part; nothing else in it meets the goal
 * @param largeAlternatives how many alternatives in the rest seem worth a task of their own
 */
public record Coverage(
        List<Goal> refuted,
        Goal goal,
        Cursor from,
        @Nullable Cursor rest,
        int largeAlternatives) {}
