package org.minshare.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.model.Allocation;
import org.minshare.model.Rational;

/** A constant plus a multiple of each share. */
record Form(Rational[][] coefficients, Rational constant) {
    static Form constant(int agents, int objects, Rational constant) {
        Rational[][] coefficients = new Rational[agents][objects];
        for (Rational[] row : coefficients) {
            Arrays.fill(row, Rational.ZERO);
        }
        return new Form(coefficients, constant);
    }

    void add(int agent, int object, Rational coefficient) {
        coefficients[agent][object] = coefficients[agent][object].add(coefficient);
    }

    Rational at(Allocation allocation) {
        Rational sum = constant;
        for (int agent = 0; agent < coefficients.length; agent++) {
            for (int object = 0; object < coefficients[agent].length; object++) {
                sum = sum.add(coefficients[agent][object].multiply(allocation.share(agent, object)));
            }
        }
        return sum;
    }

    /** Returns the value if each object went whole to whichever of its holders suits the form best. */
    Rational atBest(List<List<Integer>> graph) {
        Rational sum = constant;
        for (int object = 0; object < graph.size(); object++) {
            Rational best = coefficients[graph.get(object).get(0)][object];
            for (int holder : graph.get(object)) {
                best = best.max(coefficients[holder][object]);
            }
            sum = sum.add(best);
        }
        return sum;
    }

    /**
     * Writes the form over a graph's free shares, which are those of each object's holders after the first, and over
     * one more variable with the given coefficient. The constant comes last.
     */
    Rational[] on(List<List<Integer>> graph, Rational extra) {
        List<Rational> row = new ArrayList<>();
        Rational sum = constant;
        for (int object = 0; object < graph.size(); object++) {
            List<Integer> holders = graph.get(object);
            Rational first = coefficients[holders.get(0)][object];
            sum = sum.add(first);
            for (int holder : holders.subList(1, holders.size())) {
                row.add(coefficients[holder][object].subtract(first));
            }
        }
        row.add(extra);
        row.add(sum);
        return row.toArray(Rational[]::new);
    }
}
