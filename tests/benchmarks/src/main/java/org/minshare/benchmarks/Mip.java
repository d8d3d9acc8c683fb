package org.minshare.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.OptionalInt;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;

/**
 * The first baseline: the fewest sharings as one mixed-integer program, on one thread, for equal entitlements.
 *
 * <p>A binary edge allows a share, and makes its agent's log weight plus log value the best for that object. Only
 * agents whose value has the object's sign get an edge, each big M is as small as the weights' range allows, and at
 * most n − 1 sharings are allowed. It works in floating point, so its answers hold only to the solver's tolerances.
 */
final class Mip {
    /** An agent's values sum to this, so that the solver's absolute tolerances are small beside them. */
    private static final double SCALE = 1000;

    private final Instance instance;
    private final Valuation values;
    private final MPSolver solver;
    private final MPVariable[][] shares;
    private final MPVariable[] logWeights;
    private final double range;

    private Mip(Instance instance, MPSolver solver) {
        this.instance = instance;
        this.solver = solver;
        values = new Valuation(instance);
        range = (instance.agentCount() - 1) * widestLogRatio();
        shares = new MPVariable[instance.agentCount()][instance.objectCount()];
        logWeights = solver.makeNumVarArray(instance.agentCount(), 0, range);
    }

    static Baseline.Outcome solve(Instance instance, Baseline backend) {
        if (!CertifiedGlop.preload()) {
            throw new IllegalStateException("The baseline needs OR-Tools' native libraries.");
        }
        MPSolver solver = MPSolver.createSolver(backend.name());
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            new Mip(instance, solver).build();
            solver.setTimeLimit(instance.timeLimit().toMillis());
            if (backend == Baseline.HIGHS) {
                solver.setSolverSpecificParametersAsString("threads=1\noutput_flag=false");
            }
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            long start = System.nanoTime();
            MPSolver.ResultStatus status =
                    run(solver, parameters, start + instance.timeLimit().toNanos());
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            boolean proved = status == MPSolver.ResultStatus.OPTIMAL;
            OptionalInt sharings = proved || status == MPSolver.ResultStatus.FEASIBLE
                    ? OptionalInt.of((int) Math.round(solver.objective().value()) - instance.objectCount())
                    : OptionalInt.empty();
            return new Baseline.Outcome(proved, sharings, elapsed);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPSolver.ResultStatus run(MPSolver solver, MPSolverParameters parameters, long deadline) {
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) {
            // At its time limit HiGHS returns a status that OR-Tools' Java enum lacks, and no solution.
            if (System.nanoTime() - deadline < 0) {
                throw unknownStatus;
            }
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
    }

    private void build() {
        int objects = instance.objectCount();
        MPConstraint edges = solver.makeConstraint(objects, objects + instance.agentCount() - 1);
        for (int object = 0; object < objects; object++) {
            MPConstraint whole = solver.makeConstraint(1, 1);
            for (long rest = values.takers(object); rest != 0; rest &= rest - 1) {
                int agent = Agents.first(rest);
                MPVariable edge = solver.makeBoolVar("");
                shares[agent][object] = solver.makeNumVar(0, 1, "");
                whole.setCoefficient(shares[agent][object], 1);
                edges.setCoefficient(edge, 1);
                solver.objective().setCoefficient(edge, 1);
                MPConstraint allowed = atLeast(0);
                allowed.setCoefficient(edge, 1);
                allowed.setCoefficient(shares[agent][object], -1);
                outbidRivals(agent, object, edge);
            }
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            addFairness(agent);
        }
        solver.objective().setMinimization();
    }

    private void outbidRivals(int agent, int object, MPVariable edge) {
        int sign = values.sign(object);
        for (long rest = values.takers(object) & ~Agents.only(agent); rest != 0 && sign != 0; rest &= rest - 1) {
            int rival = Agents.first(rest);
            double lead = sign * (logValue(rival, object) - logValue(agent, object));
            MPConstraint outbids = atLeast(-range);
            outbids.setCoefficient(logWeights[agent], sign);
            outbids.setCoefficient(logWeights[rival], -sign);
            outbids.setCoefficient(edge, -(range + lead));
        }
    }

    private void addFairness(int agent) {
        if (instance.scale(agent).isZero()) {
            return;
        }
        double unit = SCALE / instance.scale(agent).doubleValue();
        addBundle(atLeast(instance.fairShare(agent).doubleValue() * unit), agent, agent, unit);
        for (int other = 0; other < instance.agentCount(); other++) {
            if (other != agent && instance.fairness() == Fairness.ENVY_FREE) {
                MPConstraint noEnvy = atLeast(0);
                addBundle(noEnvy, agent, agent, unit);
                addBundle(noEnvy, agent, other, -unit);
            }
        }
    }

    private void addBundle(MPConstraint row, int judge, int holder, double factor) {
        for (int object = 0; object < instance.objectCount(); object++) {
            if (Agents.has(values.takers(object), holder)) {
                row.setCoefficient(
                        shares[holder][object],
                        factor * instance.value(judge, object).doubleValue());
            }
        }
    }

    private double widestLogRatio() {
        double widest = 0;
        for (int object = 0; object < instance.objectCount(); object++) {
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (long rest = values.takers(object); rest != 0 && values.sign(object) != 0; rest &= rest - 1) {
                lowest = Math.min(lowest, logValue(Agents.first(rest), object));
                highest = Math.max(highest, logValue(Agents.first(rest), object));
            }
            widest = Math.max(widest, highest - lowest);
        }
        return widest;
    }

    private double logValue(int agent, int object) {
        return values.log(agent, object) - Math.log(instance.scale(agent).doubleValue());
    }

    private MPConstraint atLeast(double bound) {
        return solver.makeConstraint(bound, Double.POSITIVE_INFINITY);
    }
}
