package org.minshare.core.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GuidedBids;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.core.weights.Agents;
import org.minshare.model.Rational;

/**
 * Rounds the relaxation to an allocation with a high margin, where there is no rule on waste. It proves nothing.
 *
 * <p>It gives the objects away from the largest down, each to the holder who leaves the relaxation the highest margin. The
 * smallest are left to a short search, which makes the sums come out. With many small objects, that usually ends within the
 * tie-break's tolerance of the relaxation's own bound, so that the root refutes anything better.
 *
 * <p><b>Cost:</b> a few solves of the relaxation for each object that it splits. <b>Source:</b> diving, as in solvers of
 * mixed-integer programs.
 */
public final class Dive {
    private static final double OUT_OF_REACH = Double.NEGATIVE_INFINITY;
    private static final double NO_SHARE = 1e-9;
    private static final int FEWEST_LEFT_PER_AGENT = 3;
    /** What rounding the last objects may cost before the search settles for any better margin. */
    private static final double LAST_LOSS = 2e-4;

    private static final long STEPS_PER_EDGE = 2_000;
    private static final long MOST_STEPS_TO_FINISH = 20_000_000;
    private static final long GRAIN = 1_000_000;

    private final GuidedBids bids;
    private final Problem problem;
    private final Goal goal;
    private final Effort effort;
    private final PartialGraph graph;
    private final Relaxation relaxation;
    private final ScoreEstimate estimate;
    private final double[] floors;
    private final double wanted;
    private double margin;

    /** Takes a goal that has a margin. */
    public Dive(GuidedBids bids, Goal goal, Effort effort) {
        this.bids = bids;
        this.goal = goal;
        this.effort = effort;
        problem = bids.problem;
        Node node = new Node(bids, false, effort);
        node.aimAt(goal);
        graph = node.graph;
        relaxation = node.relaxation;
        estimate = new ScoreEstimate(node);
        floors = node.rows.floor.clone();
        wanted = requireNonNull(goal.minMargin()).doubleValue();
        margin = estimate.highestMargin(floors, wanted, wanted + ScoreEstimate.WIDEST_GAIN);
    }

    /** Returns by how much the relaxation's margin now exceeds the goal's; below 0 if it misses it. */
    public double headroom() {
        return margin - wanted;
    }

    /** Returns a graph that seems to meet the goal, or null. Each attempt shakes the order and the choices another way. */
    public TreeSearch.@Nullable Candidate run(int attempt, long stepLimit) {
        Random random = new Random(attempt * 0x9E3779B97F4A7C15L);
        DoubleSupplier noise = attempt == 0 ? () -> 0 : random::nextDouble;
        double[] sizes = IntStream.range(0, problem.objects)
                .mapToDouble(object -> size(object) * (1 + noise.getAsDouble()))
                .toArray();
        List<Integer> order = IntStream.range(0, problem.objects)
                .filter(object -> !problem.free[object])
                .boxed()
                .sorted(Comparator.comparingDouble(object -> -sizes[object]))
                .toList();
        int left = problem.agents * (FEWEST_LEFT_PER_AGENT << attempt % 3);
        for (int index = 0; index < order.size() - left && margin > OUT_OF_REACH; index++) {
            if (effort.steps() > stepLimit) {
                return null;
            }
            settle(order.get(index), noise);
        }
        if (margin == OUT_OF_REACH) {
            return null;
        }
        TreeSearch.Candidate close = margin - LAST_LOSS > wanted ? finish(margin - LAST_LOSS) : null;
        return close != null ? close : finish(wanted);
    }

    /** An object that nobody can have whole stays with its holders, if the goal allows any sharing. */
    private void settle(int object, DoubleSupplier noise) {
        long holders = holders(object);
        effort.spend(10L * problem.agents);
        if (!Agents.several(holders)) {
            graph.forbid(object, ~holders);
            return;
        }
        int changes = graph.changes();
        Relaxation.Mark mark = relaxation.mark();
        double best = OUT_OF_REACH;
        long chosen = goal.maxSharings() > 0 ? holders : 0;
        for (long rest = holders; rest != 0; rest &= rest - 1) {
            graph.forbid(object, ~Long.lowestOneBit(rest));
            double gain = (estimate.highestMargin(floors, wanted, margin) - wanted) * (1 + 0.3 * noise.getAsDouble());
            if (gain > best) {
                best = gain;
                chosen = Long.lowestOneBit(rest);
            }
            graph.undo(changes);
            relaxation.undo(mark);
        }
        graph.forbid(object, ~chosen);
        margin = graph.failed() ? OUT_OF_REACH : estimate.highestMargin(floors, wanted, margin);
    }

    private long holders(int object) {
        long holders = 0;
        for (int agent = 0; agent < problem.agents; agent++) {
            holders |= relaxation.point.share(agent, object) > NO_SHARE ? Agents.only(agent) : 0;
        }
        return holders;
    }

    private double size(int object) {
        return problem.atAppraisal()
                ? Math.abs(requireNonNull(problem.instance.appraisal(object)).doubleValue())
                : bids.price[object];
    }

    private TreeSearch.@Nullable Candidate finish(double leastMargin) {
        Rational rounded = Rational.of((long) Math.ceil(leastMargin * GRAIN), GRAIN);
        TreeSearch search =
                new TreeSearch(bids, new Goal(goal.maxCost(), goal.maxPaid(), goal.maxSharings(), rounded), effort);
        search.confineTo(Arrays.copyOf(graph.may, problem.objects));
        return search.next(effort.steps() + Math.min(MOST_STEPS_TO_FINISH, STEPS_PER_EDGE * problem.value.length));
    }
}
