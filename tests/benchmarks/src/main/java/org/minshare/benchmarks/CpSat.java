package org.minshare.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;

/**
 * The second baseline: the fewest sharings on CP-SAT, on one thread, for whole values and equal entitlements.
 *
 * <p>Each agent has a log weight and each object a log price, which no bid exceeds and each holder's bid reaches. CP-SAT
 * takes only integers, so logarithms and shares are rounded, and each comparison has the slack that rounding needs.
 * The model can therefore accept an allocation that is very nearly fair, and report too few sharings.
 */
final class CpSat {
    private static final long WHOLE_SHARE = 10_000;
    private static final double LOG_UNIT = 1e-5;

    /** Two logarithms that are equal can be rounded this many units apart. */
    private static final long LOG_SLACK = 1;

    private final Instance instance;
    private final Valuation values;
    private final CpModel model = new CpModel();
    private final IntVar[][] shares;
    private final IntVar[] logWeights;
    private final long logRange;

    private CpSat(Instance instance) {
        this.instance = instance;
        values = new Valuation(instance);
        shares = new IntVar[instance.agentCount()][instance.objectCount()];
        logRange = instance.agentCount() * largestLogValue();
        logWeights = new IntVar[instance.agentCount()];
        Arrays.setAll(logWeights, agent -> model.newIntVar(0, logRange, ""));
    }

    static Baseline.Outcome solve(Instance instance) {
        if (!CertifiedGlop.preload()) {
            throw new IllegalStateException("The baseline needs OR-Tools' native libraries.");
        }
        CpModel model = new CpSat(instance).build();
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxTimeInSeconds(instance.timeLimit().toMillis() / 1e3);
        long start = System.nanoTime();
        CpSolverStatus status = solver.solve(model);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        boolean proved = status == CpSolverStatus.OPTIMAL;
        OptionalInt sharings = proved || status == CpSolverStatus.FEASIBLE
                ? OptionalInt.of((int) Math.round(solver.objectiveValue()) - instance.objectCount())
                : OptionalInt.empty();
        return new Baseline.Outcome(proved, sharings, elapsed);
    }

    private CpModel build() {
        LinearExprBuilder edges = LinearExpr.newBuilder();
        for (int object = 0; object < instance.objectCount(); object++) {
            edges.add(addObject(object));
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            addFairness(agent);
        }
        model.addLinearConstraint(edges, instance.objectCount(), instance.objectCount() + instance.agentCount() - 1L);
        model.minimize(edges);
        return model;
    }

    /** Returns the number of the object's holders. */
    private LinearExpr addObject(int object) {
        LinearExprBuilder holders = LinearExpr.newBuilder();
        LinearExprBuilder whole = LinearExpr.newBuilder();
        IntVar logPrice = model.newIntVar(-2 * logRange, 2 * logRange, "");
        int sign = values.sign(object);
        for (long rest = values.takers(object); rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            BoolVar edge = model.newBoolVar("");
            shares[agent][object] = model.newIntVar(0, WHOLE_SHARE, "");
            holders.add(edge);
            whole.add(shares[agent][object]);
            model.addLessOrEqual(shares[agent][object], LinearExpr.term(edge, WHOLE_SHARE));
            if (sign != 0) {
                LinearExpr logBid = LinearExpr.affine(logWeights[agent], sign, sign * logValue(agent, object));
                model.addLessOrEqual(logBid, logPrice);
                model.addGreaterOrEqual(logBid, LinearExpr.affine(logPrice, 1, -LOG_SLACK))
                        .onlyEnforceIf(edge);
            }
        }
        model.addEquality(whole, WHOLE_SHARE);
        model.addGreaterOrEqual(holders, 1);
        return holders.build();
    }

    /** Rounding moves each share by less than one unit, and so a bundle's worth by less than the agent's scale. */
    private void addFairness(int agent) {
        long slack = instance.scale(agent).numerator().longValueExact();
        long fairShare = Math.round(instance.fairShare(agent).doubleValue() * WHOLE_SHARE);
        model.addGreaterOrEqual(worth(agent, agent), fairShare - slack);
        for (int other = 0; other < instance.agentCount(); other++) {
            if (other != agent && instance.fairness() == Fairness.ENVY_FREE) {
                model.addGreaterOrEqual(worth(agent, agent).add(2 * slack), worth(agent, other));
            }
        }
    }

    private LinearExprBuilder worth(int judge, int holder) {
        LinearExprBuilder worth = LinearExpr.newBuilder();
        for (int object = 0; object < instance.objectCount(); object++) {
            if (Agents.has(values.takers(object), holder)) {
                worth.addTerm(
                        shares[holder][object],
                        instance.value(judge, object).numerator().longValueExact());
            }
        }
        return worth;
    }

    private long largestLogValue() {
        long largest = 0;
        for (int object = 0; object < instance.objectCount(); object++) {
            for (long rest = values.takers(object); rest != 0; rest &= rest - 1) {
                largest = Math.max(largest, logValue(Agents.first(rest), object));
            }
        }
        return largest;
    }

    private long logValue(int agent, int object) {
        return Math.round(values.log(agent, object) / LOG_UNIT);
    }
}
