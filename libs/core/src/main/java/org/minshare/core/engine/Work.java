package org.minshare.core.engine;

/**
 * Work done.
 *
 * @param steps the nodes, each weighed by its inner loops
 */
public record Work(long steps, long nodes, long graphs, long lps) {
    static final Work NONE = new Work(0, 0, 0, 0);

    Work plus(Work more) {
        return new Work(steps + more.steps, nodes + more.nodes, graphs + more.graphs, lps + more.lps);
    }
}
