package org.minshare.core.search.pool;

/** The last two digits that the sum of a subset can have. Among round values, that rules out most odd amounts. */
final class SumEndings {
    private static final int ENDINGS = 100;

    private final boolean[] possible = new boolean[ENDINGS];

    SumEndings(long[] amounts) {
        possible[0] = true;
        int count = 1;
        for (int item = 0; item < amounts.length && count < ENDINGS; item++) {
            boolean[] before = possible.clone();
            int added = Math.floorMod(amounts[item], ENDINGS);
            for (int ending = 0; ending < ENDINGS; ending++) {
                if (before[ending] && !possible[(ending + added) % ENDINGS]) {
                    possible[(ending + added) % ENDINGS] = true;
                    count++;
                }
            }
        }
    }

    Range narrow(Range range) {
        long least = range.least();
        long most = range.most();
        while (!possible[Math.floorMod(least, ENDINGS)]) {
            least++;
        }
        while (!possible[Math.floorMod(most, ENDINGS)]) {
            most--;
        }
        return new Range(least, most);
    }
}
