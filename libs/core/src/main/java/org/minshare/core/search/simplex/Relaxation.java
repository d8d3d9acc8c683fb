package org.minshare.core.search.simplex;

import static org.minshare.core.problem.Problem.SAFETY;
import static org.minshare.core.search.simplex.Basis.NONE;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.Rows;

/**
 * Prunes by all requirements together: the linear program in which anyone who may hold an object can take any share.
 *
 * <p><b>Claim.</b> If that program has no solution, neither has any graph within the node.
 *
 * <p><b>No solution is lost</b>, however inaccurate the simplex is: a node is refuted only after the multipliers have been
 * checked against the rows themselves. They must add the rows up to one that fails beyond the safety margin even with
 * each object given to whoever suits it best (Farkas's lemma).
 *
 * <p><b>Cost:</b> O(nm + n²) a pivot, although envy-freeness has n² rows, because only tight rows are in the basis. A child
 * starts from its parent's basis. <b>Source:</b> the dual simplex with generalised upper bounding (Dantzig and Van Slyke,
 * 1967), which keeps "each object's shares sum to 1" implicit. It maximises welfare at the guide's weights, so that its
 * solution is often Pareto-optimal.
 */
public final class Relaxation {
    public enum Outcome {
        FEASIBLE,
        REFUTED,
        UNDECIDED
    }

    public record Mark(Basis.Mark basis, int point) {}

    /**
     * A sum of rows that a graph misses. Another that differs only in who holds whole objects must gain what is missing.
     *
     * @param gain by agent and object
     */
    public record Cut(double[][] gain, double missing) {}

    private static final double TOLERANCE = 1e-9;
    private static final int OLDEST_INVERSE = 120;

    /** Beyond this the path may be so long that an inverse for each step would fill the heap. */
    private static final int MOST_CHANGES_WITH_COPIES = 2000;

    public final RelaxedAllocation point;

    private final Problem problem;
    private final PartialGraph graph;
    private final Rows rows;
    private final Effort effort;
    private final Basis basis = new Basis();
    private final RatioTest ratioTest;
    private final int agents;

    /** By agent and object: the objective. */
    private final double[][] welfare;

    /** The objective plus the tight rows times their multipliers. Holders score highest. */
    private final double[][] score;

    /** How the scores move with the multipliers in this pivot. */
    private final double[][] drift;

    private double[] direction = new double[8];
    private double[] column = new double[8];
    private double[] solved = new double[8];
    private boolean scoresAreStale = true;
    private long moves;

    private int leavingRow;
    private int leavingEdge;
    private double violation;
    private double refutedBy;

    public Relaxation(Problem problem, PartialGraph graph, Rows rows, double[][] welfare, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.rows = rows;
        this.welfare = welfare;
        this.effort = effort;
        agents = problem.agents;
        score = new double[agents][problem.objectsAndPurses];
        drift = new double[agents][problem.objectsAndPurses];
        int[] keeper = new int[problem.objectsAndPurses];
        Arrays.setAll(keeper, object -> best(welfare, object));
        point = new RelaxedAllocation(problem, rows, basis, keeper);
        ratioTest = new RatioTest(graph, basis, point, score, drift, effort);
    }

    public Mark mark() {
        return new Mark(basis.mark(graph.changes() < MOST_CHANGES_WITH_COPIES), point.mark());
    }

    public void undo(Mark mark) {
        basis.undo(mark.basis);
        point.undo(mark.point);
        scoresAreStale = true;
        moves++;
    }

    /** Returns a count that changes whenever the point may have. */
    public long moves() {
        return moves;
    }

    public Outcome solve() {
        replaceLostKeepers();
        for (int pivots = 0; pivots < mostPivots(); pivots++) {
            if (basis.age > OLDEST_INVERSE) {
                invert();
            }
            point.update();
            effort.spend(2L * agents * agents + (long) basis.size * (basis.size + 2 * agents));
            if (!chooseLeaving()) {
                return Outcome.FEASIBLE;
            }
            moves++;
            computeDrift();
            if (!chooseEntering()) {
                return refutes() ? Outcome.REFUTED : startOver();
            }
            pivot();
            effort.stop().check();
        }
        return startOver();
    }

    /** Several times what a sound basis needs; beyond it the simplex is taken to be cycling. */
    private int mostPivots() {
        return 200 + 30 * agents + 3 * problem.objectsAndPurses;
    }

    /** Gives up on a basis that has gone astray, so that the children start from a sound one. */
    private Outcome startOver() {
        basis.size = 0;
        basis.age = 0;
        scoresAreStale = true;
        for (int object = 0; object < problem.objectsAndPurses; object++) {
            point.handOver(object, best(welfare, object));
        }
        point.update();
        return Outcome.UNDECIDED;
    }

    private void replaceLostKeepers() {
        effort.spend(problem.objectsAndPurses);
        for (int object = 0; object < problem.objectsAndPurses; object++) {
            if (!mayHold(point.keeper[object], object) && basis.splitHolders(object) == 0) {
                refreshScores();
                point.handOver(object, best(score, object));
                moves++;
            }
        }
    }

    /** Picks the worst violation: a row that is missed, or a share that is negative or not allowed. */
    private boolean chooseLeaving() {
        leavingRow = point.worstRow(TOLERANCE);
        leavingEdge = NONE;
        violation = leavingRow == NONE ? 0 : -point.surplus(leavingRow);
        double worst = violation * agents;
        boolean isKeeper = false;
        double share = 0;
        for (int q = 0; q < basis.size; q++) {
            int object = basis.object[q];
            double split = point.splitShare(q);
            double kept = point.keptShare(object);
            double splitFault = mayHold(basis.agent[q], object) ? -split : Math.abs(split);
            double keptFault = mayHold(point.keeper[object], object) ? -kept : Math.abs(kept);
            double fault = Math.max(splitFault, keptFault);
            if (fault > RelaxedAllocation.NO_SHARE && fault > worst) {
                worst = fault;
                violation = fault;
                leavingEdge = q;
                isKeeper = keptFault > splitFault;
                share = isKeeper ? kept : split;
            }
        }
        if (direction.length < basis.row.length) {
            direction = new double[basis.row.length];
            column = new double[basis.row.length];
            solved = new double[basis.row.length];
        }
        Arrays.fill(direction, 0, basis.size, 0);
        if (leavingEdge != NONE) {
            leavingRow = NONE;
            if (isKeeper) {
                int object = basis.object[leavingEdge];
                int oldKeeper = point.keeper[object];
                point.handOver(object, basis.agent[leavingEdge]);
                basis.exchangeWithKeeper(leavingEdge, oldKeeper);
            }
            basis.add(direction, basis.inverse[leavingEdge], Math.signum(share));
            return true;
        }
        for (int q = 0; leavingRow != NONE && q < basis.size; q++) {
            double gain = gain(leavingRow, basis.agent[q], basis.object[q]);
            if (gain != 0) {
                basis.add(direction, basis.inverse[q], -gain);
            }
        }
        return leavingRow != NONE;
    }

    private void computeDrift() {
        for (double[] line : drift) {
            Arrays.fill(line, 0);
        }
        if (leavingRow != NONE) {
            rows.addTo(drift, leavingRow, 1);
        }
        for (int r = 0; r < basis.size; r++) {
            if (direction[r] != 0) {
                rows.addTo(drift, basis.row[r], direction[r]);
            }
        }
        effort.spend((long) (agents + basis.size) * (problem.objectsAndPurses + 16) / 2);
    }

    /** Finds how far the multipliers can move before one reaches 0 or an outsider's score catches up. */
    private boolean chooseEntering() {
        refreshScores();
        ratioTest.run(direction, violation);
        return ratioTest.step < Double.POSITIVE_INFINITY;
    }

    private void pivot() {
        double step = ratioTest.step;
        int enteringRow = ratioTest.row;
        int enteringAgent = ratioTest.agent;
        int enteringObject = ratioTest.object;
        for (int agent = 0; agent < agents; agent++) {
            Rows.addScaled(score[agent], drift[agent], step);
        }
        basis.add(basis.dual, direction, step);
        effort.spend(problem.value.length / 2 + (long) basis.size * (basis.size + 10));
        if (enteringRow != NONE) {
            if (leavingRow != NONE) {
                basis.replaceRow(enteringRow, leavingRow, step, direction);
            } else {
                basis.shrink(leavingEdge, enteringRow);
            }
        } else {
            for (int r = 0; r < basis.size; r++) {
                column[r] = gain(basis.row[r], enteringAgent, enteringObject);
            }
            basis.solve(column, solved);
            if (leavingRow != NONE) {
                double pivot =
                        drift[enteringAgent][enteringObject] - drift[point.keeper[enteringObject]][enteringObject];
                basis.grow(leavingRow, step, direction, enteringAgent, enteringObject, solved, pivot);
            } else {
                basis.replaceEdge(leavingEdge, enteringAgent, enteringObject, solved);
            }
        }
        if (leavingEdge != NONE) {
            replaceLostKeepers();
        }
    }

    /** Checks that the direction, taken as multipliers, adds the rows up to one that no allocation meets. */
    private boolean refutes() {
        double size = leavingRow == NONE ? 0 : 1;
        double missing = leavingRow == NONE ? 0 : rows.bound(leavingRow);
        for (int r = 0; r < basis.size; r++) {
            direction[r] = direction[r] > 0 ? direction[r] : 0;
            size += direction[r];
            missing += direction[r] * rows.bound(basis.row[r]);
        }
        computeDrift();
        for (int object = 0; object < problem.objectsAndPurses; object++) {
            missing -= drift[best(drift, object)][object];
        }
        refutedBy = missing - SAFETY * size;
        return refutedBy > 0;
    }

    /** After a refutation, returns by how much the row's bound must fall at least before any allocation can be left. */
    public double shortfall(int row) {
        double multiplier = row == leavingRow ? 1 : 0;
        for (int r = 0; r < basis.size; r++) {
            multiplier += basis.row[r] == row ? direction[r] : 0;
        }
        return refutedBy / multiplier;
    }

    /** After a refutation, returns it as a cut whose multipliers add up to 1. */
    public Cut cut() {
        double size = (leavingRow == NONE ? 0 : 1)
                + Arrays.stream(direction, 0, basis.size).sum();
        double[][] gain = new double[agents][problem.objects];
        for (int agent = 0; agent < agents; agent++) {
            Rows.addScaled(gain[agent], drift[agent], 1 / size);
        }
        return new Cut(gain, refutedBy / size);
    }

    private void refreshScores() {
        if (scoresAreStale) {
            for (int agent = 0; agent < agents; agent++) {
                System.arraycopy(welfare[agent], 0, score[agent], 0, problem.objectsAndPurses);
            }
            for (int r = 0; r < basis.size; r++) {
                rows.addTo(score, basis.row[r], basis.dual[r]);
            }
            effort.spend((long) (agents + basis.size) * (problem.objectsAndPurses + 16) / 2);
            scoresAreStale = false;
        }
    }

    private void invert() {
        double[][] matrix = new double[basis.size][basis.size];
        for (int r = 0; r < basis.size; r++) {
            for (int q = 0; q < basis.size; q++) {
                matrix[r][q] = gain(basis.row[r], basis.agent[q], basis.object[q]);
            }
        }
        effort.spend((long) basis.size * basis.size * (basis.size + 10));
        if (!basis.invert(matrix)) {
            startOver();
        }
    }

    /** Returns what the row gains if the agent takes the object from its keeper. */
    private double gain(int row, int agent, int object) {
        return rows.coefficient(row, agent, object) - rows.coefficient(row, point.keeper[object], object);
    }

    private int best(double[][] table, int object) {
        int best = Long.numberOfTrailingZeros(graph.may[object]);
        for (long rest = graph.may[object]; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            best = table[agent][object] > table[best][object] ? agent : best;
        }
        return best;
    }

    private boolean mayHold(int agent, int object) {
        return (graph.may[object] >>> agent & 1) != 0;
    }
}
