package org.minshare.core.search.rules;

import static org.minshare.core.problem.Problem.SAFETY;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.ShareRule;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.Rows;

/**
 * Prunes by each requirement alone.
 *
 * <p><b>Claim.</b> Give every object to whoever suits one row best, and call the amount by which the row then holds its
 * slack. A share that takes the row down by d for the whole object is at most slack / d. An agent without whom the row
 * falls by more than the slack must hold the object.
 *
 * <p><b>No solution is lost</b>, because a row is a sum of one term per object, and no allocation within the partial
 * graph has a higher term than the one assumed. {@link ShareCaps} turns the caps into holders.
 *
 * <p><b>Cost:</b> O(n²m) for envy-freeness, and O(nm) otherwise. <b>Source:</b> bound propagation on linear rows, as in the
 * presolving of mixed-integer programs.
 */
public final class RowSlack implements PruningRule {
    private final Problem problem;
    private final PartialGraph graph;
    private final Rows rows;
    private final Effort effort;
    private final int agents;

    /** {@code [j][i]}: the least that j's bundle can be worth to i. */
    private final double[][] leastWorth;

    /** {@code [j × agents + i]}: the slack of i's row about j, with the safety margin added. */
    private final double[] slack;

    private final double[] mostUtility;

    /** Per agent, how far below their most they can fall before one of their rows fails. */
    private final double[] leeway;

    private final double[] cap;

    public RowSlack(Problem problem, PartialGraph graph, Rows rows, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.rows = rows;
        this.effort = effort;
        agents = problem.agents;
        leastWorth = new double[agents][agents];
        slack = new double[agents * agents];
        mostUtility = new double[agents];
        leeway = new double[agents];
        cap = new double[agents];
    }

    /** Returns what the agent must get from the objects, as of the last propagation, less the safety margin. */
    double need(int agent) {
        return mostUtility[agent] - leeway[agent] - rows.mostPaidTo[agent] * problem.allPurses[agent];
    }

    /** Returns by how much, in the judge's eyes, the holder's bundle can rise above its least before the judge envies it. */
    double spareOf(int judge, int holder) {
        return slack[holder * agents + judge] / rows.other[judge * agents + holder];
    }

    @Override
    public void propagate() {
        sumBundles();
        for (int agent = 0; agent < agents; agent++) {
            measureSlack(agent);
        }
        for (int object = 0; object < problem.objects && !graph.failed(); object++) {
            if (Long.bitCount(graph.may[object]) > 1) {
                capShares(object);
            }
        }
        for (ShareRule rule : problem.rules) {
            propagate(rule);
        }
    }

    private void sumBundles() {
        Arrays.fill(mostUtility, 0);
        for (double[] worth : leastWorth) {
            Arrays.fill(worth, 0);
        }
        for (int judge = 0; problem.purses.any() && judge < agents; judge++) {
            mostUtility[judge] = rows.mostPaidTo[judge] * problem.allPurses[judge];
            for (int holder = 0; holder < agents; holder++) {
                leastWorth[holder][judge] = -rows.mostPaidBy[holder] * problem.allPurses[judge];
            }
        }
        long steps = 3L * agents * agents;
        for (int object = 0; object < problem.objects; object++) {
            long may = graph.may[object];
            boolean sole = (may & (may - 1)) == 0;
            boolean burdens = problem.burdensSomeone[object];
            int first = object * agents;
            for (long rest = may; rest != 0; rest &= rest - 1) {
                int holder = Long.numberOfTrailingZeros(rest);
                double value = problem.value[first + holder];
                mostUtility[holder] += sole || value > 0 ? value : 0;
                steps += 3;
                if (problem.envyFree && (sole || burdens)) {
                    double[] worth = leastWorth[holder];
                    for (int judge = 0; judge < agents; judge++) {
                        double judged = problem.value[first + judge];
                        worth[judge] += sole || judged < 0 ? judged : 0;
                    }
                    steps += agents;
                }
            }
        }
        effort.spend(steps);
    }

    private void measureSlack(int judge) {
        double least = mostUtility[judge] - rows.floor[judge] + SAFETY;
        for (int holder = 0; problem.envyFree && holder < agents; holder++) {
            int row = judge * agents + holder;
            if (holder != judge) {
                double spare =
                        rows.own[row] * mostUtility[judge] - rows.other[row] * leastWorth[holder][judge] + SAFETY;
                slack[holder * agents + judge] = spare;
                least = spare < least * rows.own[row] ? spare / rows.own[row] : least;
            }
        }
        leeway[judge] = least;
        if (least < 0) {
            graph.fail();
        }
    }

    private void capShares(int object) {
        int first = object * agents;
        long may = graph.may[object];
        boolean anyCap = false;
        long needed = 0;
        for (long rest = may; rest != 0; rest &= rest - 1) {
            int holder = Long.numberOfTrailingZeros(rest);
            double value = problem.value[first + holder];
            needed |= value > leeway[holder] ? 1L << holder : 0;
            cap[holder] = -value > leeway[holder] ? leeway[holder] / -value : 1;
            anyCap |= cap[holder] < 1;
        }
        if (problem.envyFree) {
            for (long rest = may; rest != 0; rest &= rest - 1) {
                int holder = Long.numberOfTrailingZeros(rest);
                needed |= capByEnvy(object, holder, may);
                anyCap |= cap[holder] < 1;
            }
        }
        effort.spend(Long.bitCount(may) * (problem.envyFree ? 3L * agents : 6));
        graph.require(object, needed);
        if (anyCap && !graph.failed()) {
            ShareCaps.enforce(graph, object, cap);
        }
    }

    /** Lowers the caps by what others think of this holder's bundle. Returns the holder if they must take some. */
    private long capByEnvy(int object, int holder, long may) {
        long needed = 0;
        for (int judge = 0; judge < agents; judge++) {
            double value = problem.value[object * agents + judge];
            double spare = slack[holder * agents + judge];
            if (2 * Math.abs(value) <= spare || judge == holder) {
                continue;
            }
            int row = judge * agents + holder;
            boolean judgeMayHold = (may >>> judge & 1) != 0;
            double loss = Math.abs(value) * (rows.other[row] + (judgeMayHold ? rows.own[row] : 0));
            if (value > 0) {
                cap[holder] = Math.min(cap[holder], spare / loss);
            } else {
                // The judge is best off with the holder bearing this burden, and worst off bearing it.
                needed |= -value * rows.other[row] > spare ? 1L << holder : 0;
                if (judgeMayHold) {
                    cap[judge] = Math.min(cap[judge], spare / loss);
                }
            }
        }
        return needed;
    }

    private void propagate(ShareRule rule) {
        int[] edges = rule.edges();
        double spare = SAFETY - rule.scaledAtLeast();
        for (int term = 0; term < edges.length; term++) {
            int object = edges[term] / agents;
            if (term == 0 || object != edges[term - 1] / agents) {
                spare += bestCoefficient(rule, object, graph.may[object]);
            }
        }
        effort.spend(10L * edges.length * agents);
        if (spare < 0) {
            graph.fail();
        }
        for (int term = 0; term < edges.length && !graph.failed(); term++) {
            int object = edges[term] / agents;
            if (term == 0 || object != edges[term - 1] / agents) {
                capByRule(rule, object, spare);
            }
        }
    }

    private void capByRule(ShareRule rule, int object, double spare) {
        double best = bestCoefficient(rule, object, graph.may[object]);
        for (long rest = graph.may[object]; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            double loss = best - rule.scaledAt(object * agents + agent);
            cap[agent] = loss > spare ? spare / loss : 1;
        }
        ShareCaps.enforce(graph, object, cap);
    }

    private double bestCoefficient(ShareRule rule, int object, long among) {
        double best = Double.NEGATIVE_INFINITY;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            best = Math.max(best, rule.scaledAt(object * agents + Long.numberOfTrailingZeros(rest)));
        }
        return best;
    }
}
