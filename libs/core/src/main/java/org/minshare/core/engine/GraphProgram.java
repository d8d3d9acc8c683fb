package org.minshare.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.lp.LinearProgram;
import org.minshare.core.lp.LinearProgram.Row;
import org.minshare.core.lp.LpOutcome;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.ShareRule;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * The requirements on one graph as a linear program, and the shares that raise the lowest margin under them.
 *
 * <p>The first holder of each object keeps what the others leave, so there is a variable per sharing, and a last one
 * for the lowest margin plus 2, which makes it positive.
 */
final class GraphProgram {
    private static final Rational MARGIN_OFFSET = Rational.of(2);
    private static final Rational MINUS_ONE = Rational.of(-1);

    /** A constant plus a multiple of each variable. */
    private record Sum(Rational constant, Rational[] factors) {
        Sum minus(Sum other, Rational times) {
            Rational[] difference = new Rational[factors.length];
            for (int variable = 0; variable < factors.length; variable++) {
                difference[variable] = factors[variable].subtract(other.factors[variable].multiply(times));
            }
            return new Sum(constant.subtract(other.constant.multiply(times)), difference);
        }
    }

    private final Problem problem;
    private final Instance instance;
    private final long[] holders;
    private final int margin;
    private final int[] agentOf;
    private final int[] objectOf;
    private final List<Row> rows = new ArrayList<>();

    /** The utilities of those who share and have a margin. */
    private final Map<Integer, Sum> sharers = new LinkedHashMap<>();

    private boolean broken;

    GraphProgram(Problem problem, ConsumptionGraph graph) {
        this.problem = problem;
        instance = problem.instance;
        holders = graph.holders();
        margin = graph.sharings();
        agentOf = new int[margin];
        objectOf = new int[margin];
        long sharing = 0;
        int variable = 0;
        for (int object = 0; object < holders.length; object++) {
            long others = holders[object] & (holders[object] - 1);
            if (others != 0) {
                broken |= instance.isIndivisible(object);
                sharing |= holders[object];
                Rational[] keeperShare = zeros();
                for (; others != 0; others &= others - 1) {
                    agentOf[variable] = Long.numberOfTrailingZeros(others);
                    objectOf[variable] = object;
                    keeperShare[variable++] = MINUS_ONE;
                }
                rows.add(row(keeperShare, MINUS_ONE));
            }
        }
        for (int agent = 0; agent < problem.agents && !broken; agent++) {
            requireFairness(agent, ((sharing & problem.interested) >>> agent & 1) != 0);
        }
        problem.rules.forEach(this::requireRule);
    }

    /**
     * Returns the shares in the shared objects, by object and then agent, or null if none meet the requirements.
     *
     * @param leximin whether to go on to raise the next lowest margin, and so on
     */
    @Nullable
    List<Rational> parts(boolean leximin, Function<LinearProgram, LpOutcome> solver) {
        if (broken || margin == 0) {
            return broken ? null : List.of();
        }
        Rational[] objective = zeros();
        objective[margin] = Rational.ONE;
        rows.add(new Row(new int[] {margin}, new Rational[] {MINUS_ONE}, Rational.of(-5)));
        while (true) {
            List<Integer> rising = List.copyOf(sharers.keySet());
            List<Row> all = new ArrayList<>();
            for (int agent : rising) {
                all.add(marginRow(agent));
            }
            all.addAll(rows);
            if (!(solver.apply(new LinearProgram(List.of(objective), all)) instanceof LpOutcome.Optimal optimum)) {
                return null;
            }
            // A row with a positive multiplier is tight at every optimum, so that agent can rise no further.
            for (int row = 0; row < rising.size(); row++) {
                if (optimum.duals().get(row).signum() > 0) {
                    int agent = rising.get(row);
                    require(requireNonNull(sharers.remove(agent)), utilityAt(agent, optimum.value()));
                }
            }
            if (!leximin || sharers.isEmpty()) {
                return withKeepers(optimum.point());
            }
        }
    }

    private void requireFairness(int judge, boolean shares) {
        Rational[] kept = new Rational[problem.agents];
        Arrays.fill(kept, Rational.ZERO);
        for (int object = 0; object < holders.length; object++) {
            int keeper = keeper(object);
            if (problem.envyFree || keeper == judge) {
                kept[keeper] = kept[keeper].add(instance.value(judge, object));
            }
        }
        Sum own = worth(judge, judge, kept[judge]);
        Rational floor = problem.floor(judge);
        if (floor != null) {
            require(own, floor);
        }
        for (int other = 0; problem.envyFree && other < problem.agents; other++) {
            if (other != judge) {
                Rational ratio = instance.entitlement(judge).divide(instance.entitlement(other));
                require(own.minus(worth(judge, other, kept[other]), ratio), Rational.ZERO);
            }
        }
        if (shares) {
            sharers.put(judge, own);
        }
    }

    private Sum worth(int judge, int holder, Rational kept) {
        Rational[] factors = zeros();
        for (int variable = 0; variable < margin; variable++) {
            if (agentOf[variable] == holder) {
                factors[variable] = instance.value(judge, objectOf[variable]);
            } else if (keeper(objectOf[variable]) == holder) {
                factors[variable] = instance.value(judge, objectOf[variable]).negate();
            }
        }
        return new Sum(kept, factors);
    }

    private void requireRule(ShareRule rule) {
        Rational constant = Rational.ZERO;
        for (int term = 0; term < rule.edges().length; term++) {
            if (keeper(rule.edges()[term] / problem.agents) == rule.edges()[term] % problem.agents) {
                constant = constant.add(rule.coefficients()[term]);
            }
        }
        Rational[] factors = zeros();
        for (int variable = 0; variable < margin; variable++) {
            int first = objectOf[variable] * problem.agents;
            factors[variable] = rule.coefficientAt(first + agentOf[variable])
                    .subtract(rule.coefficientAt(first + keeper(objectOf[variable])));
        }
        require(new Sum(constant, factors), rule.atLeast());
    }

    /** Keeps only the rows that shares from 0 to 1 can break, which few of the n² do. */
    private void require(Sum sum, Rational atLeast) {
        Rational lowest = sum.constant;
        Rational highest = sum.constant;
        for (Rational factor : sum.factors) {
            lowest = factor.signum() < 0 ? lowest.add(factor) : lowest;
            highest = factor.signum() > 0 ? highest.add(factor) : highest;
        }
        broken |= highest.compareTo(atLeast) < 0;
        if (lowest.compareTo(atLeast) < 0) {
            rows.add(row(sum.factors, atLeast.subtract(sum.constant)));
        }
    }

    private Row marginRow(int agent) {
        Sum utility = requireNonNull(sharers.get(agent));
        Rational[] factors = utility.factors.clone();
        factors[margin] = instance.scale(agent).negate();
        return row(factors, utilityAt(agent, Rational.ZERO).subtract(utility.constant));
    }

    private Rational utilityAt(int agent, Rational offsetMargin) {
        return instance.fairShare(agent)
                .add(offsetMargin.subtract(MARGIN_OFFSET).multiply(instance.scale(agent)));
    }

    private List<Rational> withKeepers(List<Rational> point) {
        List<Rational> parts = new ArrayList<>();
        int keeperAt = 0;
        for (int variable = 0; variable < margin; variable++) {
            if (variable == 0 || objectOf[variable] != objectOf[variable - 1]) {
                keeperAt = parts.size();
                parts.add(Rational.ONE);
            }
            parts.add(point.get(variable));
            parts.set(keeperAt, parts.get(keeperAt).subtract(point.get(variable)));
        }
        return parts;
    }

    private int keeper(int object) {
        return Long.numberOfTrailingZeros(holders[object]);
    }

    private Rational[] zeros() {
        Rational[] zeros = new Rational[margin + 1];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }

    private static Row row(Rational[] factors, Rational atLeast) {
        int[] variables = new int[factors.length];
        Rational[] coefficients = new Rational[factors.length];
        int count = 0;
        for (int variable = 0; variable < factors.length; variable++) {
            if (!factors[variable].isZero()) {
                variables[count] = variable;
                coefficients[count++] = factors[variable];
            }
        }
        return new Row(Arrays.copyOf(variables, count), Arrays.copyOf(coefficients, count), atLeast);
    }
}
