package org.minshare.core.search.pool;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Appraisal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.ShareCaps;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.core.weights.Agents;

/**
 * Prunes by packing the undecided objects, where each is worth the same to all who may still hold it. It serves agents
 * who agree wherever {@link PoolSplit} does not: with debts, cash, payments, promises, waste and any objective.
 *
 * <p><b>Claim.</b> Let k agents be able to hold these objects, with at most s sharings among them. Then the agents fall
 * into k − s groups, and the objects go whole to groups, such that the relaxation accepts the groups' amounts.
 *
 * <p><b>No solution is lost.</b> By the lemma of {@link PoolSplit} the objects connect the agents into at least k − s
 * groups, and joining some gives exactly that many. The solution itself is a point of the relaxation with those amounts.
 * A packing that runs out of steps prunes nothing. The rule only ever fails a node, so the tree below is complete without
 * it; a packing that it finds is a hint where to look first.
 *
 * <p><b>Cost:</b> a few solves of the relaxation for each group, and a bounded search for each partition of the agents.
 * <b>Source:</b> bin completion (Korf, 2002), with ranges in place of capacities.
 */
public final class AgreedObjects implements PruningRule {
    /** Fewer are quicker to branch on. */
    private static final int FEWEST_ITEMS = 4;

    private static final int LONGEST_REST = 1 << 12;

    private final Problem problem;
    private final Appraisal appraisal;
    private final PartialGraph graph;
    private final CostCap cap;
    private final Symmetry symmetry;
    private final Relaxation relaxation;
    private final Effort effort;

    private long @Nullable [] hint;

    /** After packings that gave up, the rule rests for so many nodes, so that hopeless ones don't take all the time. */
    private int resting;

    private int giveUps;

    /** A packing can't see that a sum is out of reach for its last digits alone, until the odd values are placed. */
    private boolean hasGivenUp;

    public AgreedObjects(
            Problem problem, PartialGraph graph, CostCap cap, Symmetry symmetry, Relaxation relaxation, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.cap = cap;
        this.symmetry = symmetry;
        this.relaxation = relaxation;
        this.effort = effort;
        appraisal = requireNonNull(problem.appraisal);
    }

    /** Returns whether the object must be decided before the rule can pack the others. */
    public boolean isInTheWay(int object) {
        return isOpen(object)
                && (graph.must[object] != 0
                        || (hasGivenUp && appraisal.isOffGrain(object))
                        || !appraisal.isAgreed(object, graph.may[object]));
    }

    /** Returns who may hold each object under the packing that the last propagation found, or null if it found none. */
    public long @Nullable [] hint() {
        return hint;
    }

    /** The relaxation must have just been solved. */
    @Override
    public void propagate() {
        hint = null;
        int[] items = items();
        long agents = 0;
        for (int object : items) {
            agents |= graph.may[object];
        }
        if (items.length < FEWEST_ITEMS) {
            return;
        }
        int groups = Long.bitCount(agents) - cap.mostSharingsAmong(items);
        boolean oversized = mayBeOversized(items, Long.bitCount(agents));
        if ((groups < 2 && !oversized) || resting-- > 0) {
            return;
        }
        long[] amounts = new long[items.length];
        long[] may = new long[items.length];
        long grain = 0;
        for (int item = 0; item < items.length; item++) {
            may[item] = graph.may[items[item]];
            amounts[item] = amount(items[item]);
            grain = Remainders.greatestCommonDivisor(grain, Math.abs(amounts[item]));
        }
        for (int item = 0; item < items.length; item++) {
            amounts[item] /= grain;
        }
        long[] mirrorImages = new long[problem.agents];
        Arrays.setAll(mirrorImages, symmetry::withMirrorImages);
        effort.spend(30L * problem.value.length);

        long[] partners = Arrays.stream(graph.must)
                .filter(holders -> Long.bitCount(holders) > 1)
                .toArray();
        Remainders remainders = new Remainders(amounts, item -> appraisal.isOffGrain(items[item]));
        GroupPacking packing = new GroupPacking(
                amounts, may, mirrorImages, partners, remainders, new AmountRanges(relaxation, items, amounts), effort);
        int changes = graph.changes();
        if (oversized) {
            capShares(items, amounts, agents, packing);
        }
        if (groups < 2 || graph.failed() || graph.changes() != changes) {
            return;
        }
        Bins.Outcome outcome = packing.pack(agents, groups);
        giveUps = outcome == Bins.Outcome.GAVE_UP
                ? Math.min(giveUps + 1, Integer.numberOfTrailingZeros(LONGEST_REST))
                : 0;
        hasGivenUp |= giveUps > 0;
        resting = (1 << giveUps) / 2;
        if (outcome == Bins.Outcome.IMPOSSIBLE) {
            graph.fail();
        } else if (outcome == Bins.Outcome.PACKED) {
            hint = Arrays.copyOf(graph.may, problem.objects);
            for (int item = 0; item < items.length; item++) {
                hint[items[item]] = packing.holders[item];
            }
        }
    }

    /** Returns whether an object that is not yet known to be shared is larger than an even part of them all. */
    private boolean mayBeOversized(int[] items, int agents) {
        long total = 0;
        long largest = 0;
        for (int object : items) {
            total += Math.abs(amount(object));
            largest = graph.fewest[object] == 1 ? Math.max(largest, Math.abs(amount(object))) : largest;
        }
        return largest > total / agents;
    }

    /** An agent's share of an object is at most their range, and all that has the other sign, over its amount. */
    private void capShares(int[] items, long[] amounts, long agents, GroupPacking packing) {
        long gains = Arrays.stream(amounts).filter(amount -> amount > 0).sum();
        long losses = Arrays.stream(amounts).filter(amount -> amount < 0).sum();
        double[] caps = new double[problem.agents];
        for (int item = 0; item < items.length && !graph.failed(); item++) {
            for (long rest = agents; rest != 0; rest &= rest - 1) {
                // The range holds whole amounts, and a part of an object can be up to one unit more.
                Range range = packing.relaxedRangeOf(Long.lowestOneBit(rest));
                long room = 1 + (amounts[item] > 0 ? range.most() - losses : gains - range.least());
                caps[Agents.first(rest)] = Math.max(0, Math.min(1, (double) room / Math.abs(amounts[item])));
            }
            ShareCaps.enforce(graph, items[item], caps);
        }
    }

    /** Returns the objects to pack, the largest first; none while any object is in the way. */
    private int[] items() {
        int[] items = new int[problem.objects];
        int count = 0;
        effort.spend(problem.value.length);
        for (int object : appraisal.bySize) {
            if (isInTheWay(object)) {
                return new int[0];
            }
            if (isOpen(object)) {
                items[count++] = object;
            }
        }
        return Arrays.copyOf(items, count);
    }

    /** Objects that are worth nothing, or that the goal lets anyone share, are left to the relaxation. */
    private boolean isOpen(int object) {
        return !graph.decided(object) && problem.sign[object] != 0 && !cap.ignoresSharingOf(object);
    }

    private long amount(int object) {
        return appraisal.amount(Agents.first(graph.may[object]), object);
    }
}
