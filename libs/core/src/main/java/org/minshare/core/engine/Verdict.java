package org.minshare.core.engine;

import org.jspecify.annotations.Nullable;

/**
 * The exact judgement of one batch.
 *
 * @param best the best certified allocation on its graphs, if any
 * @param misled whether a graph turned out to hold no allocation
 * @param coverage passed on from the batch
 */
public record Verdict(
        long id,
        @Nullable Solution best,
        boolean misled,
        @Nullable Coverage coverage,
        WorkCounts work) {
    /** Returns the verdict on a batch with no graphs, which needs no LP worker. */
    public static Verdict ofEmpty(Batch batch) {
        if (!batch.graphs().isEmpty()) {
            throw new IllegalArgumentException("the batch has graphs to judge");
        }
        return new Verdict(batch.id(), null, false, batch.coverage(), batch.work());
    }
}
