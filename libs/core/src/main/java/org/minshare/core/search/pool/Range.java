package org.minshare.core.search.pool;

/** The whole numbers from the least to the most; none if the least is the higher. */
record Range(long least, long most) {

    boolean isEmpty() {
        return least > most;
    }

    Range within(Range other) {
        return new Range(Math.max(least, other.least), Math.min(most, other.most));
    }

    long middle() {
        return least + (most - least) / 2;
    }
}
