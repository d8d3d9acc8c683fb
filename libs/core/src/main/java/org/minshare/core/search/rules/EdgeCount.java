package org.minshare.core.search.rules;

import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;

/**
 * Prunes by counting edges.
 *
 * <p><b>Claim.</b> To reach the utility that {@link RowSlack} says they need, each agent must get some least number of
 * further edges. A graph with s sharings has m + s edges, free objects aside, so those numbers can't add up to more than
 * are left. Likewise,
 * an edge to an object that already has its fewest holders uses up a sharing. When the needs use up all that is left,
 * agents who need nothing get nothing more.
 *
 * <p><b>No solution is lost</b>, because each number is counted as if the agent got their best remaining objects whole
 * and bore no burden that others could bear, and an edge belongs to one agent only, so the numbers add up.
 *
 * <p><b>Cost:</b> O(nm). It must run after {@link RowSlack} on the same graph. <b>Source:</b> the pigeonhole principle.
 */
public final class EdgeCount implements PruningRule {
    /** Picking the best objects one by one is quadratic, and an agent who needs more is not where the count binds. */
    private static final int MOST_PICKS = 12;

    private final Problem problem;
    private final PartialGraph graph;
    private final RowSlack slack;
    private final CostCap cap;
    private final Effort effort;
    private final double[] offers;
    private final double[] takenOffers;
    private final int[] edgesNeeded;
    private final int[] sharingsNeeded;

    public EdgeCount(Problem problem, PartialGraph graph, RowSlack slack, CostCap cap, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.slack = slack;
        this.cap = cap;
        this.effort = effort;
        offers = new double[problem.objects];
        takenOffers = new double[problem.objects];
        edgesNeeded = new int[problem.agents];
        sharingsNeeded = new int[problem.agents];
    }

    @Override
    public void propagate() {
        int spareSharings = cap.maxSharings();
        if (spareSharings >= problem.value.length) {
            return;
        }
        int vacancies = 0;
        for (int object = 0; object < problem.objects; object++) {
            if (!problem.free[object]) {
                spareSharings -= graph.fewest[object] - 1;
                vacancies += graph.fewest[object] - Long.bitCount(graph.must[object]);
            }
        }
        int spareEdges = spareSharings + vacancies;
        for (int agent = 0; agent < problem.agents; agent++) {
            count(agent);
            spareEdges -= edgesNeeded[agent];
            spareSharings -= sharingsNeeded[agent];
        }
        effort.spend(2L * problem.value.length);
        if (spareEdges < 0 || spareSharings < 0) {
            graph.fail();
        } else if (spareEdges == 0 || spareSharings == 0) {
            denyTheContented(spareEdges == 0, spareSharings == 0);
        }
    }

    private void count(int agent) {
        double[] values = problem.valueTo[agent];
        long bit = 1L << agent;
        double missing = slack.need(agent);
        double vacant = 0;
        int offered = 0;
        int taken = 0;
        for (int object = 0; object < problem.objects; object++) {
            if ((graph.may[object] & bit) == 0) {
                continue;
            }
            double value = values[object];
            if ((graph.must[object] & bit) != 0 || problem.free[object]) {
                missing -= value > 0 || graph.may[object] == bit ? value : 0;
            } else if (value > 0) {
                offers[offered++] = value;
                if (graph.fewest[object] == Long.bitCount(graph.must[object])) {
                    takenOffers[taken++] = value;
                } else {
                    vacant += value;
                }
            }
        }
        edgesNeeded[agent] = picks(offers, offered, missing);
        sharingsNeeded[agent] = picks(takenOffers, taken, missing - vacant);
    }

    /** Returns how many of the values it takes, at least, to make up what is missing. */
    private static int picks(double[] values, int count, double missing) {
        int picks = 0;
        double left = missing;
        for (; left > 0 && picks < Math.min(count, MOST_PICKS); picks++) {
            int best = picks;
            for (int index = picks + 1; index < count; index++) {
                best = values[index] > values[best] ? index : best;
            }
            left -= values[best];
            values[best] = values[picks];
        }
        return picks;
    }

    /** When the needy use up every edge, or every sharing, nobody else gets one. */
    private void denyTheContented(boolean noEdges, boolean noSharings) {
        long needNoEdge = 0;
        long needNoSharing = 0;
        for (int agent = 0; agent < problem.agents; agent++) {
            needNoEdge |= noEdges && edgesNeeded[agent] == 0 ? 1L << agent : 0;
            needNoSharing |= noSharings && sharingsNeeded[agent] == 0 ? 1L << agent : 0;
        }
        for (int object = 0; object < problem.objects; object++) {
            if (problem.free[object]) {
                continue;
            }
            boolean full = graph.fewest[object] == Long.bitCount(graph.must[object]);
            if (noSharings && !full) {
                graph.holdersAtMost(object, graph.fewest[object]);
            }
            graph.forbid(object, (needNoEdge | (full ? needNoSharing : 0)) & ~graph.must[object]);
        }
    }
}
