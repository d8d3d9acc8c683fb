package org.minshare.core.search;

import org.minshare.core.Stop;

/**
 * Counts a search's work, so that budgets need no clock. A node is charged by the steps of its inner loops, because
 * nodes of different instances differ in cost ten-thousandfold.
 */
public final class Effort {
    private final Stop stop;
    private long steps;
    private long nodes;

    public Effort(Stop stop) {
        this.stop = stop;
    }

    public void spend(long moreSteps) {
        steps += moreSteps;
    }

    public void countNode() {
        nodes++;
        stop.check();
    }

    public Stop stop() {
        return stop;
    }

    public long steps() {
        return steps;
    }

    public long nodes() {
        return nodes;
    }
}
