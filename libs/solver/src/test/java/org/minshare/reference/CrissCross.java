package org.minshare.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.minshare.model.Rational;

/** The least-index criss-cross method: the shortest exact LP solver there is, and unlike the product's. */
final class CrissCross {
    private CrissCross() {}

    /**
     * Maximises an objective that is bounded on the set where each variable and each row is at least 0. Rows and the
     * objective have a coefficient per variable and then a constant.
     */
    static Optional<Rational> maximum(Rational[] objective, List<Rational[]> rows) {
        int width = objective.length - 1;
        List<Rational[]> table = new ArrayList<>();
        rows.forEach(row -> table.add(row.clone()));
        Rational[] gains = objective.clone();
        table.add(gains);
        // An unknown's place is its column, or width + its row.
        int[] places = IntStream.range(0, width + rows.size()).toArray();
        while (true) {
            int fault = IntStream.range(0, places.length)
                    .filter(k -> places[k] < width
                            ? gains[places[k]].signum() > 0
                            : table.get(places[k] - width)[width].signum() < 0)
                    .findFirst()
                    .orElse(-1);
            if (fault < 0) {
                return Optional.of(gains[width]);
            }
            int at = places[fault];
            int partner = IntStream.range(0, places.length)
                    .filter(k -> at < width
                            ? places[k] >= width && table.get(places[k] - width)[at].signum() < 0
                            : places[k] < width && table.get(at - width)[places[k]].signum() > 0)
                    .findFirst()
                    .orElse(-1);
            if (partner < 0) {
                return Optional.empty();
            }
            pivot(table, Math.max(at, places[partner]) - width, Math.min(at, places[partner]));
            places[fault] = places[partner];
            places[partner] = at;
        }
    }

    private static void pivot(List<Rational[]> table, int row, int column) {
        Rational[] solved = table.get(row);
        Rational inverse = Rational.ONE.divide(solved[column]);
        Arrays.setAll(
                solved, k -> k == column ? inverse : solved[k].multiply(inverse).negate());
        for (int index = 0; index < table.size(); index++) {
            Rational[] other = table.get(index);
            Rational factor = other[column];
            if (index != row && !factor.isZero()) {
                other[column] = Rational.ZERO;
                Arrays.setAll(other, k -> other[k].add(factor.multiply(solved[k])));
            }
        }
    }
}
