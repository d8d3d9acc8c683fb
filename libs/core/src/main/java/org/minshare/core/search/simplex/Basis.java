package org.minshare.core.search.simplex;

import java.util.Arrays;

/**
 * The small square part of the relaxation's basis, with its inverse.
 *
 * <p>Each object has one keeper, who gets whatever others do not. Beyond those, the basis has as many split edges as
 * tight rows. Entry (r, q) of its matrix is what row r gains when split edge q takes the object from its keeper.
 */
final class Basis {
    /** Stands for no row or no edge. */
    static final int NONE = -1;

    private static final int LARGEST_COPY = 48;
    private static final double SINGULAR = 1e-12;

    int size;
    int[] row = new int[8];
    int[] agent = new int[8];
    int[] object = new int[8];

    /** The multiplier of each tight row. */
    double[] dual = new double[8];

    /** By split edge and then tight row. */
    double[][] inverse = new double[8][8];

    /** Updates since the inverse was last computed afresh. */
    int age;

    /** A copy to come back to. A large inverse is left out, to be computed again. */
    record Mark(int[] row, int[] agent, int[] object, double[] dual, double[] inverse, int age) {}

    Mark mark(boolean withInverse) {
        double[] flat = new double[withInverse && size <= LARGEST_COPY ? size * size : 0];
        for (int q = 0; flat.length > 0 && q < size; q++) {
            System.arraycopy(inverse[q], 0, flat, q * size, size);
        }
        return new Mark(
                Arrays.copyOf(row, size),
                Arrays.copyOf(agent, size),
                Arrays.copyOf(object, size),
                Arrays.copyOf(dual, size),
                flat,
                flat.length == size * size ? age : Integer.MAX_VALUE);
    }

    void undo(Mark mark) {
        size = mark.row.length;
        System.arraycopy(mark.row, 0, row, 0, size);
        System.arraycopy(mark.agent, 0, agent, 0, size);
        System.arraycopy(mark.object, 0, object, 0, size);
        System.arraycopy(mark.dual, 0, dual, 0, size);
        for (int q = 0; mark.inverse.length > 0 && q < size; q++) {
            System.arraycopy(mark.inverse, q * size, inverse[q], 0, size);
        }
        age = mark.age;
    }

    /** Returns the agents on the object's split edges. */
    long splitHolders(int splitObject) {
        long holders = 0;
        for (int q = 0; q < size; q++) {
            holders |= object[q] == splitObject ? 1L << agent[q] : 0;
        }
        return holders;
    }

    /** Inverts the matrix by Gauss-Jordan elimination. Returns false if it is singular. */
    boolean invert(double[][] matrix) {
        for (int q = 0; q < size; q++) {
            Arrays.fill(inverse[q], 0, size, 0);
            inverse[q][q] = 1;
        }
        for (int q = 0; q < size; q++) {
            int pivot = q;
            for (int r = q + 1; r < size; r++) {
                pivot = Math.abs(matrix[r][q]) > Math.abs(matrix[pivot][q]) ? r : pivot;
            }
            if (Math.abs(matrix[pivot][q]) < SINGULAR) {
                return false;
            }
            swap(matrix, q, pivot);
            swap(inverse, q, pivot);
            double scale = 1 / matrix[q][q];
            scale(matrix[q], scale);
            scale(inverse[q], scale);
            for (int r = 0; r < size; r++) {
                double factor = -matrix[r][q];
                if (r != q && factor != 0) {
                    add(matrix[r], matrix[q], factor);
                    add(inverse[r], inverse[q], factor);
                }
            }
        }
        age = 0;
        return true;
    }

    /** Sets result to inverse × column. */
    void solve(double[] column, double[] result) {
        for (int q = 0; q < size; q++) {
            double sum = 0;
            double[] line = inverse[q];
            for (int r = 0; r < size; r++) {
                sum += line[r] * column[r];
            }
            result[q] = sum;
        }
    }

    /** Lets a new edge, whose solved column is given, take the place of split edge q. */
    void replaceEdge(int q, int newAgent, int newObject, double[] solved) {
        scale(inverse[q], 1 / solved[q]);
        for (int other = 0; other < size; other++) {
            if (other != q && solved[other] != 0) {
                add(inverse[other], inverse[q], -solved[other]);
            }
        }
        agent[q] = newAgent;
        object[q] = newObject;
        age++;
    }

    /** Lets a new row take the place of tight row r. The direction is minus the new row times the inverse. */
    void replaceRow(int r, int newRow, double newDual, double[] direction) {
        for (int q = 0; q < size; q++) {
            double factor = -inverse[q][r] / direction[r];
            add(inverse[q], direction, factor);
            inverse[q][r] = factor;
        }
        row[r] = newRow;
        dual[r] = newDual;
        age++;
    }

    /** Adds a row and an edge. The pivot is what the row gains from the edge while the others stay tight. */
    void grow(
            int newRow,
            double newDual,
            double[] direction,
            int newEdgeAgent,
            int newEdgeObject,
            double[] solved,
            double pivot) {
        if (size == row.length) {
            reserve(2 * size);
        }
        for (int q = 0; q < size; q++) {
            add(inverse[q], direction, -solved[q] / pivot);
            inverse[q][size] = -solved[q] / pivot;
            inverse[size][q] = direction[q] / pivot;
        }
        inverse[size][size] = 1 / pivot;
        row[size] = newRow;
        dual[size] = newDual;
        agent[size] = newEdgeAgent;
        object[size] = newEdgeObject;
        size++;
        age++;
    }

    /** Drops split edge q and tight row r. */
    void shrink(int q, int r) {
        for (int other = 0; other < size; other++) {
            if (other != q && inverse[other][r] != 0) {
                add(inverse[other], inverse[q], -inverse[other][r] / inverse[q][r]);
            }
        }
        size--;
        swap(inverse, q, size);
        agent[q] = agent[size];
        object[q] = object[size];
        for (int other = 0; other < size; other++) {
            inverse[other][r] = inverse[other][size];
        }
        row[r] = row[size];
        dual[r] = dual[size];
        age++;
    }

    /** Makes split edge q stand for the old keeper of its object, whose place its agent takes. */
    void exchangeWithKeeper(int q, int oldKeeper) {
        for (int other = 0; other < size; other++) {
            if (other != q && object[other] == object[q]) {
                add(inverse[q], inverse[other], 1);
            }
        }
        scale(inverse[q], -1);
        agent[q] = oldKeeper;
    }

    void add(double[] sum, double[] terms, double factor) {
        for (int index = 0; index < size; index++) {
            sum[index] += factor * terms[index];
        }
    }

    private void scale(double[] line, double factor) {
        for (int index = 0; index < size; index++) {
            line[index] *= factor;
        }
    }

    private static void swap(double[][] lines, int a, int b) {
        double[] line = lines[a];
        lines[a] = lines[b];
        lines[b] = line;
    }

    private void reserve(int capacity) {
        row = Arrays.copyOf(row, capacity);
        agent = Arrays.copyOf(agent, capacity);
        object = Arrays.copyOf(object, capacity);
        dual = Arrays.copyOf(dual, capacity);
        double[][] larger = new double[capacity][capacity];
        for (int q = 0; q < size; q++) {
            System.arraycopy(inverse[q], 0, larger[q], 0, size);
        }
        inverse = larger;
    }
}
