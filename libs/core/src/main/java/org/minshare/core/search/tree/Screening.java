package org.minshare.core.search.tree;

import static org.minshare.core.problem.Problem.SAFETY;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.simplex.Relaxation;

/** Quick judgements of a whole graph in doubles, before it is sent off to be judged exactly. */
final class Screening {
    private static final double MARGIN_PRECISION = 5e-5;

    private final Node node;
    private final Problem problem;

    Screening(Node node) {
        this.node = node;
        problem = node.problem;
    }

    /** Looks for a cycle of trades that helps, by Floyd-Warshall on the bounds that the holders put on the weights. */
    boolean looksParetoOptimal(long[] holders) {
        int agents = problem.agents;
        double[] gap = new double[agents * agents];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int object = 0; object < problem.objects; object++) {
            int sign = problem.sign[object];
            for (long rest = sign == 0 ? 0 : holders[object]; rest != 0; rest &= rest - 1) {
                int holder = Long.numberOfTrailingZeros(rest);
                for (long rivals = problem.bidders[object]; rivals != 0; rivals &= rivals - 1) {
                    int rival = Long.numberOfTrailingZeros(rivals);
                    int pair = sign > 0 ? holder * agents + rival : rival * agents + holder;
                    double lead = sign * (problem.log[object * agents + holder] - problem.log[object * agents + rival]);
                    gap[pair] = Math.min(gap[pair], lead + SAFETY / agents);
                }
            }
        }
        node.effort.spend(3L * problem.value.length);
        for (int via = 0; via < agents; via++) {
            node.effort.spend((long) agents * agents);
            for (int from = 0; from < agents; from++) {
                for (int to = 0; to < agents; to++) {
                    double path = gap[from * agents + via] + gap[via * agents + to];
                    gap[from * agents + to] = path < gap[from * agents + to] ? path : gap[from * agents + to];
                }
                if (gap[from * agents + from] < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a margin that the graph, which holds the relaxation's point, seems to reach: nearly its best. */
    double margin(long[] holders) {
        double reached = marginAtPoint();
        if (Arrays.stream(holders).allMatch(group -> Long.bitCount(group) == 1)) {
            return reached;
        }
        Relaxation.Mark mark = node.relaxation.mark();
        long[] may = node.graph.may.clone();
        double[] floors = node.rows.floor.clone();
        System.arraycopy(holders, 0, node.graph.may, 0, holders.length);
        double missed = Double.POSITIVE_INFINITY;
        for (double stride = 2 * MARGIN_PRECISION; missed - reached > MARGIN_PRECISION && stride < 8; stride *= 4) {
            double tried = Math.min(reached + stride, (reached + missed) / 2);
            for (long rest = problem.interested; rest != 0; rest &= rest - 1) {
                int agent = Long.numberOfTrailingZeros(rest);
                node.rows.floor[agent] = Math.max(floors[agent], problem.fairShare[agent] + tried);
            }
            if (node.relaxation.solve() == Relaxation.Outcome.FEASIBLE) {
                reached = Math.max(tried, marginAtPoint());
            } else {
                missed = tried;
            }
            stride = Math.min(stride, missed < Double.POSITIVE_INFINITY ? 1 : stride);
        }
        System.arraycopy(may, 0, node.graph.may, 0, may.length);
        System.arraycopy(floors, 0, node.rows.floor, 0, floors.length);
        node.relaxation.undo(mark);
        return reached;
    }

    private double marginAtPoint() {
        double margin = problem.interested == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (long rest = problem.interested; rest != 0; rest &= rest - 1) {
            int agent = Long.numberOfTrailingZeros(rest);
            margin = Math.min(margin, node.relaxation.point.utility(agent) - problem.fairShare[agent]);
        }
        return margin;
    }
}
