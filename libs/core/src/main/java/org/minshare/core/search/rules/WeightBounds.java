package org.minshare.core.search.rules;

import static org.minshare.core.problem.Problem.SAFETY;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.weights.Agents;

/**
 * Prunes by Pareto optimality: there must be weights at which every holder is a top bidder.
 *
 * <p><b>Claim.</b> With x the logarithms of the weights, "i holds the good o" means xⱼ − xᵢ ≤ log vᵢₒ − log vⱼₒ for every
 * bidder j. These bounds are kept closed under shortest paths. A negative cycle fails the node, and whoever is outbid at
 * all weights within the bounds loses the object. Bads mirror goods: the signs flip and the matrix is transposed. Where
 * some waste is allowed, each bound is looser by {@link Problem#logWaste}.
 *
 * <p><b>No solution is lost</b>, because the weights that prove an allocation Pareto-optimal meet each bound, and so each
 * sum of bounds along a path. "One of these agents is a top bidder" keeps the loosest of their bounds.
 *
 * <p><b>Cost:</b> O(n²) for each new holder, and O(n²m) to filter. <b>Source:</b> the characterisation by weights in
 * Sandomirskiy and Segal-Halevi (arXiv:1908.01669), as a system of difference constraints.
 */
public final class WeightBounds implements PruningRule {
    /** A bound that moves by less is not worth another pass. Leaving it looser is always safe. */
    private static final double NOTICEABLE = 1e-12;

    /** Bounds are built from bounds, so each is rounded outward: errors would otherwise feed on each other. */
    private static final double ROUNDING = 0x1p-50;

    /** With more possible holders than this, the bound on the weights is too weak to repay its O(n²) update. */
    private static final int MOST_CANDIDATES = 3;

    /** The state to come back to. The matrix is shared until it next changes. */
    public record Mark(double[] gap, int seenChanges) {}

    private final Problem problem;
    private final PartialGraph graph;
    private final Effort effort;
    private final int agents;
    /** Per agent, the bounds on their log weight against the log price of the object in hand, in both directions. */
    private final double[] toPrice;

    private final double[] fromPrice;

    /** Per agent i, the agents j whose bound on xᵢ − xⱼ has tightened since the last filtering. */
    private final long[] tighterForGoods;

    /** Per agent i, the agents j whose bound on xⱼ − xᵢ has. */
    private final long[] tighterForBads;

    /** {@code gap[i × agents + j]} bounds xⱼ − xᵢ from above. */
    private double[] gap;

    private boolean gapIsShared;
    private boolean tightened;
    private int seenChanges = -1;

    public WeightBounds(Problem problem, PartialGraph graph, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.effort = effort;
        agents = problem.agents;
        toPrice = new double[agents];
        fromPrice = new double[agents];
        tighterForGoods = new long[agents];
        tighterForBads = new long[agents];
        gap = new double[agents * agents];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int agent = 0; agent < agents; agent++) {
            for (long rest = problem.twins.tiedTo(agent) | 1L << agent; rest != 0; rest &= rest - 1) {
                gap[agent * agents + Agents.first(rest)] = 0;
            }
        }
    }

    public Mark mark() {
        gapIsShared = true;
        return new Mark(gap, seenChanges);
    }

    public void undo(Mark mark) {
        gap = mark.gap;
        gapIsShared = true;
        seenChanges = mark.seenChanges;
        forgetTightening();
    }

    @Override
    public void propagate() {
        if (seenChanges < 0) {
            seenChanges = graph.changes();
            for (int object = 0; object < problem.objects; object++) {
                bind(object, 0);
            }
        }
        while (!graph.failed()) {
            for (; seenChanges < graph.changes() && !graph.failed(); seenChanges++) {
                bind(graph.changedObject(seenChanges), graph.mustBefore(seenChanges));
            }
            if (!tightened || graph.failed()) {
                return;
            }
            filter();
            // Removing an outbid agent adds no bound by itself, but it may leave the object a known holder, which does.
            for (int end = graph.changes(); seenChanges < end && !graph.failed(); seenChanges++) {
                int object = graph.changedObject(seenChanges);
                if (graph.must[object] != 0) {
                    bind(object, graph.mustBefore(seenChanges));
                }
            }
        }
    }

    private void bind(int object, long alreadyBound) {
        if (problem.sign[object] == 0) {
            return;
        }
        if (graph.must[object] == 0) {
            if (Long.bitCount(graph.may[object]) <= MOST_CANDIDATES && graph.may[object] != problem.bidders[object]) {
                topBidderIsAmong(object, graph.may[object]);
            }
            return;
        }
        for (long rest = graph.must[object] & ~alreadyBound; rest != 0 && !graph.failed(); rest &= rest - 1) {
            topBidderIsAmong(object, Long.lowestOneBit(rest));
        }
    }

    public void topBidderIsAmong(int object, long candidates) {
        int sign = problem.sign[object];
        int first = object * agents;
        int rowStride = sign > 0 ? agents : 1;
        int columnStride = sign > 0 ? 1 : agents;
        Arrays.fill(toPrice, Double.NEGATIVE_INFINITY);
        boundAgainstPrice(object, fromPrice);
        boolean possible = false;
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int holder = Long.numberOfTrailingZeros(rest);
            double bid = sign * problem.log[first + holder] + problem.logWaste;
            double cycle = bid + fromPrice[holder];
            if (cycle >= -SAFETY) {
                possible = true;
                // A tie that rounding made negative must not shrink the bounds each time round.
                double lifted = cycle < 0 ? bid - cycle : bid;
                for (int other = 0; other < agents; other++) {
                    double path = gap[other * rowStride + holder * columnStride] + lifted;
                    toPrice[other] = path > toPrice[other] ? path : toPrice[other];
                }
            }
        }
        effort.spend(2L * agents * agents);
        if (possible) {
            shortenPathsThroughPrice(sign);
        } else {
            graph.fail();
        }
    }

    /** Fills in, for each agent j, a bound on xⱼ less the log price of a good. For a bad it is the mirror image. */
    void boundAgainstPrice(int object, double[] bounds) {
        int sign = problem.sign[object];
        int rowStride = sign > 0 ? agents : 1;
        int columnStride = sign > 0 ? 1 : agents;
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        for (long rest = problem.bidders[object]; rest != 0; rest &= rest - 1) {
            int bidder = Long.numberOfTrailingZeros(rest);
            double bid = sign * problem.log[object * agents + bidder];
            for (int other = 0; other < agents; other++) {
                double path = gap[bidder * rowStride + other * columnStride] - bid;
                bounds[other] = path < bounds[other] ? path : bounds[other];
            }
        }
    }

    /** Returns the bound on xⱼ − xᵢ, or for bads on xᵢ − xⱼ. */
    double gap(int sign, int i, int j) {
        return gap[sign > 0 ? i * agents + j : j * agents + i];
    }

    /** Adds {@code bounds[j]} as a bound on the {@link #gap} from the agent to each j. The next propagation filters. */
    void limitGaps(int sign, int agent, double[] bounds) {
        if (bounds[agent] < -SAFETY) {
            graph.fail();
            return;
        }
        for (int other = 0; other < agents; other++) {
            toPrice[other] = gap(sign, other, agent);
            fromPrice[other] = bounds[other];
        }
        effort.spend((long) agents * agents);
        shortenPathsThroughPrice(sign);
    }

    /** Returns whether the bounds leave no rival a noticeably higher bid. It is a guess, for choosing a branch. */
    public boolean seemsTopBidder(int object, int agent) {
        int sign = problem.sign[object];
        for (long rest = problem.bidders[object]; rest != 0; rest &= rest - 1) {
            int rival = Agents.first(rest);
            double lead = sign * (problem.log[object * agents + agent] - problem.log[object * agents + rival]);
            if (gap[sign > 0 ? agent * agents + rival : rival * agents + agent]
                    > lead + problem.logWaste + 2 * SAFETY) {
                return false;
            }
        }
        return true;
    }

    /** Returns who may hold each object at some weights within the bounds, as near to these as the bounds allow. */
    public long[] topBiddersNear(double[] wanted) {
        double[] highest = new double[agents];
        double[] lowest = new double[agents];
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < agents; i++) {
            double logWeight = StrictMath.log(wanted[i]);
            for (int j = 0; j < agents; j++) {
                highest[j] = Math.min(highest[j], logWeight + gap[i * agents + j]);
                lowest[j] = Math.max(lowest[j], logWeight - gap[j * agents + i]);
            }
        }
        long[] top = problem.possibleHolders.clone();
        double[] bids = new double[agents];
        for (int object = 0; object < top.length && problem.judgesWaste(); object++) {
            double topBid = Double.NEGATIVE_INFINITY;
            for (int agent = 0; agent < agents; agent++) {
                double logWeight = (highest[agent] + lowest[agent]) / 2;
                bids[agent] = problem.sign[object] * (logWeight + problem.log[object * agents + agent]);
                topBid = Agents.has(problem.bidders[object], agent) ? Math.max(topBid, bids[agent]) : topBid;
            }
            for (int agent = 0; agent < agents; agent++) {
                top[object] &= bids[agent] < topBid - problem.logWaste - SAFETY ? ~Agents.only(agent) : -1;
            }
        }
        return top;
    }

    private void shortenPathsThroughPrice(int sign) {
        double[] from = sign > 0 ? toPrice : fromPrice;
        double[] to = sign > 0 ? fromPrice : toPrice;
        for (int i = 0; i < agents; i++) {
            for (int j = 0; j < agents; j++) {
                double path = from[i] + to[j] + ROUNDING * (Math.abs(from[i]) + Math.abs(to[j]));
                if (path < gap[i * agents + j] - NOTICEABLE && i != j) {
                    if (gapIsShared) {
                        gap = gap.clone();
                        gapIsShared = false;
                    }
                    gap[i * agents + j] = path;
                    tighterForGoods[j] |= 1L << i;
                    tighterForBads[i] |= 1L << j;
                    tightened = true;
                }
            }
        }
    }

    /** Takes each object away from those whom a rival outbids at all weights within the bounds. */
    private void filter() {
        long steps = problem.objects;
        for (int object = 0; object < problem.objects; object++) {
            int sign = problem.sign[object];
            if (sign == 0) {
                continue;
            }
            int first = object * agents;
            long outbid = 0;
            for (long rest = graph.may[object] & ~graph.must[object]; rest != 0; rest &= rest - 1) {
                int agent = Long.numberOfTrailingZeros(rest);
                long rivals = (sign > 0 ? tighterForGoods : tighterForBads)[agent] & problem.bidders[object];
                steps += 4 + 2L * Long.bitCount(rivals);
                for (; rivals != 0; rivals &= rivals - 1) {
                    int rival = Long.numberOfTrailingZeros(rivals);
                    double lead = sign * (problem.log[first + rival] - problem.log[first + agent]) - problem.logWaste;
                    if (lead > gap[sign > 0 ? rival * agents + agent : agent * agents + rival] + SAFETY) {
                        outbid |= 1L << agent;
                        break;
                    }
                }
            }
            graph.forbid(object, outbid);
        }
        effort.spend(steps);
        forgetTightening();
    }

    private void forgetTightening() {
        Arrays.fill(tighterForGoods, 0);
        Arrays.fill(tighterForBads, 0);
        tightened = false;
    }
}
