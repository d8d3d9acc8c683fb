package org.minshare.core.search.simplex;

import static org.minshare.core.search.simplex.Basis.NONE;

import java.util.Arrays;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;

/**
 * Chooses what enters the relaxation's basis: the first multiplier to reach 0, or the first outsider to catch up with
 * an object's holders. It takes long steps: where a whole object changing hands is not enough to mend the violation,
 * it hands that over and moves on. So one pivot can move thousands of small objects.
 */
final class RatioTest {
    /** Relative to the multipliers' movement. A pivot on mere rounding error would wreck the basis. */
    private static final double ROUNDING = 1e-10;

    /** How far the multipliers move; infinite if nothing stops them. */
    double step;

    /** The tight row that stops them, or {@link Basis#NONE} if it is the edge of {@link #agent} and {@link #object}. */
    int row;

    int agent;
    int object;

    private final PartialGraph graph;
    private final Basis basis;
    private final RelaxedAllocation point;
    private final double[][] score;
    private final double[][] drift;
    private final Effort effort;

    /** Per object, the agents on its split edges. */
    private final long[] split;

    /** Per object, the first outsider to catch up, and at which step. */
    private final int[] challenger;

    private final double[] catchUp;

    /** Whole objects with a challenger, each behind the bits of its step as a float so that sorting orders them. */
    private final long[] queue;

    private double smallestPivot;

    RatioTest(
            PartialGraph graph,
            Basis basis,
            RelaxedAllocation point,
            double[][] score,
            double[][] drift,
            Effort effort) {
        this.graph = graph;
        this.basis = basis;
        this.point = point;
        this.score = score;
        this.drift = drift;
        this.effort = effort;
        split = new long[graph.may.length];
        challenger = new int[split.length];
        catchUp = new double[split.length];
        queue = new long[split.length];
    }

    void run(double[] direction, double violation) {
        step = Double.POSITIVE_INFINITY;
        row = NONE;
        double size = 1;
        for (int r = 0; r < basis.size; r++) {
            size += Math.abs(direction[r]);
        }
        smallestPivot = ROUNDING * size;
        for (int r = 0; r < basis.size; r++) {
            split[basis.object[r]] |= 1L << basis.agent[r];
            if (direction[r] < -smallestPivot && basis.dual[r] < -direction[r] * step) {
                step = Math.max(0, basis.dual[r]) / -direction[r];
                row = r;
            }
        }
        for (int q = 0; q < basis.size; q++) {
            challenge(basis.object[q]);
            stopAt(basis.object[q]);
        }
        int queued = 0;
        for (int whole = 0; whole < split.length; whole++) {
            if (split[whole] == 0 && graph.may[whole] != 1L << point.keeper[whole] && challenge(whole) < step) {
                queue[queued++] = (long) Float.floatToIntBits((float) catchUp[whole]) << Integer.SIZE | whole;
            }
        }
        for (int q = 0; q < basis.size; q++) {
            split[basis.object[q]] = 0;
        }
        effort.spend(2L * split.length + 10L * queued);
        Arrays.sort(queue, 0, queued);
        handOverWhileShort(queued, violation);
    }

    private void handOverWhileShort(int queued, double violation) {
        double left = violation;
        for (int next = 0; next < queued && catchUp[(int) queue[next]] < step; next++) {
            int whole = (int) queue[next];
            left -= drift[challenger[whole]][whole] - drift[point.keeper[whole]][whole];
            // The last one enters the basis, as nothing else would.
            if (left <= 0 || (next == queued - 1 && step == Double.POSITIVE_INFINITY)) {
                stopAt(whole);
                return;
            }
            point.handOver(whole, challenger[whole]);
            challenge(whole);
            stopAt(whole);
        }
    }

    private void stopAt(int challenged) {
        if (catchUp[challenged] < step) {
            step = catchUp[challenged];
            row = NONE;
            agent = challenger[challenged];
            object = challenged;
        }
    }

    private double challenge(int challenged) {
        int keeper = point.keeper[challenged];
        double keeperDrift = drift[keeper][challenged];
        double keeperScore = score[keeper][challenged];
        double first = Double.POSITIVE_INFINITY;
        long outsiders = graph.may[challenged] & ~(1L << keeper) & ~split[challenged];
        effort.spend(4L * Long.bitCount(outsiders));
        for (; outsiders != 0; outsiders &= outsiders - 1) {
            int outsider = Long.numberOfTrailingZeros(outsiders);
            double speed = drift[outsider][challenged] - keeperDrift;
            double behind = keeperScore - score[outsider][challenged];
            if (speed > smallestPivot && behind < speed * first) {
                first = (behind > 0 ? behind : 0) / speed;
                challenger[challenged] = outsider;
            }
        }
        catchUp[challenged] = first;
        return first;
    }
}
