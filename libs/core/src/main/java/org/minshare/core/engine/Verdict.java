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
        Work work) {}
