package org.minshare.core.engine;

/**
 * Work done.
 *
 * @param steps the nodes, each weighed by its inner loops
 */
public record WorkCounts(long steps, long nodes, long graphs, long lps) {
    static final WorkCounts NONE = new WorkCounts(0, 0, 0, 0);

    WorkCounts plus(WorkCounts more) {
        return new WorkCounts(steps + more.steps, nodes + more.nodes, graphs + more.graphs, lps + more.lps);
    }
}
