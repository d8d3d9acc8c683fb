package org.minshare.core.search.groups;

import static java.util.Objects.requireNonNull;
import static org.minshare.core.search.groups.GroupAmounts.with;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GroupBound;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.groups.Packer.Outcome;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.weights.Agents;

/**
 * Prunes by packing the {@link Grouping items} whole into the groups, and keeps a packing that it finds as a hint.
 *
 * <p><b>Claim.</b> The items can be packed into one bin for each formed group and one for all the ungrouped, so that every
 * bin's sum is within its {@link GroupAmounts bounds}.
 *
 * <p><b>No solution is lost.</b> The rule narrows only by asking {@link GroupAmounts}, which bounds amounts and caps shares.
 * It fails a node if {@link GroupNeeds} does, or if the {@link Packer} has tried everything, because a solution's own
 * groups are a packing:
 *
 * <ul>
 *   <li>An item that has a choice of bins is the same amount to all who may hold it, or else nothing is packed.
 *   <li>One that has no choice is taken out, and widens its bin's range by as much as its possible holders differ.
 *   <li>Envy and payments tie the groups' amounts together. If the relaxation refutes the sums of a packing, the packer
 *       starts again and asks it for each bin's range, given the bins that are filled. That keeps the solution's sums.
 * </ul>
 *
 * <p>A packing is a good hint, because k agents can take any amounts of their group's items with k − 1 sharings: lay the
 * items end to end, and cut the row where each amount ends (McNaughton, 1959).
 *
 * <p><b>Cost:</b> bounded. While the calls that failed no node have had half of the search's steps, it packs only when the
 * groups have news, and then briefly.
 */
public final class GroupPacking implements PruningRule {
    private static final long STEPS_WITHOUT_CREDIT = 500_000;
    private static final long FEWEST_STEPS = 1_000_000;
    private static final long MOST_STEPS = 32_000_000;

    /** Asking the relaxation, and each look at the items, takes longer with more objects. */
    private static final long MORE_STEPS_PER_EDGE = 1_000;

    private static final int MOST_REMEMBERED_ITEMS = 100_000;

    private final Problem problem;
    private final Agreement agreement;
    private final PartialGraph graph;
    private final Grouping grouping;
    private final GroupAmounts amounts;
    private final Symmetry symmetry;
    private final Effort effort;
    private final long start;

    /** By {@link Bins#shape}. */
    private final Map<List<List<Long>>, Outcome> outcomes = new HashMap<>();

    private final GroupNeeds needs;

    private long @Nullable [] hint;

    /** The steps that a packing gets. They double whenever that is too few. */
    private long patience;

    /** The steps of the calls that failed no node. */
    private long fruitless;

    GroupPacking(
            Problem problem,
            PartialGraph graph,
            Grouping grouping,
            GroupAmounts amounts,
            Symmetry symmetry,
            Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.grouping = grouping;
        this.amounts = amounts;
        this.symmetry = symmetry;
        this.effort = effort;
        agreement = requireNonNull(problem.agreement);
        needs = new GroupNeeds(problem, graph, grouping, amounts, effort);
        patience = FEWEST_STEPS + MORE_STEPS_PER_EDGE * problem.value.length;
        start = effort.steps() - patience;
    }

    /** Returns whether it has something to say, and either the groups have news or it has not had its part of the work. */
    public boolean isDue(boolean groupsAreNew) {
        int needed = grouping.groupsStillNeeded();
        return !grouping.isForming()
                && (needed + grouping.groups().length > 1
                        || mayBeOversized()
                        || (problem.costs.isByEdge() && amounts.ofEach().length == 0))
                && (needed <= 1 || needed < Long.bitCount(grouping.ungrouped()))
                && (groupsAreNew || isInCredit());
    }

    /** Returns whether an item that is not yet known to be shared is larger than an even share. */
    private boolean mayBeOversized() {
        for (int item : grouping.items()) {
            if (agreement.inEvenShares(item) < 1) {
                return false;
            }
            if (graph.fewest[item] == 1 && !graph.decided(item)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInCredit() {
        return fruitless <= (effort.steps() - start) / 2;
    }

    /** Counts work that came of a hint, and found nothing. */
    public void charge(long steps) {
        fruitless += steps;
    }

    /** A hint has led to a candidate, so the work so far was not in vain. */
    public void forgive() {
        fruitless = 0;
    }

    /** Returns who may hold each object under the packing that the last propagation found, or null if it found none. */
    public long @Nullable [] hint() {
        return hint;
    }

    /** The relaxation must have just been solved, and must be solved again afterwards. */
    @Override
    public void propagate() {
        hint = null;
        long before = effort.steps();
        int needed = grouping.groupsStillNeeded();
        Outcome outcome = needed <= 1 && grouping.groups().length > 0 ? packAll() : packSoFar(needed);
        if (outcome == Outcome.IMPOSSIBLE) {
            graph.fail();
        } else {
            fruitless += effort.steps() - before;
        }
    }

    private Outcome packAll() {
        amounts.askAboutGroups();
        GroupBound[] bounds = amounts.bounds();
        if (grouping.ungrouped() != 0) {
            bounds = with(bounds, amounts.boundOf(grouping.ungrouped()));
            bounds[bounds.length - 1] =
                    graph.failed() ? bounds[bounds.length - 1] : amounts.ask(bounds, bounds.length - 1);
        }
        return graph.failed() ? Outcome.IMPOSSIBLE : packWithin(bounds);
    }

    private Outcome packWithin(GroupBound[] bounds) {
        Layout layout = layOut(bounds);
        if (layout == null) {
            return Outcome.GAVE_UP;
        }
        Packer packer = new Packer(layout.bins, null, effort);
        Outcome outcome = pack(packer);
        if (outcome == Outcome.PACKED && bounds.length > 2 && !layout.accepts(packer.sums)) {
            packer = new Packer(layout.bins, layout, effort);
            outcome = pack(packer);
        }
        if (outcome == Outcome.PACKED) {
            hint = Arrays.copyOf(graph.may, problem.objects);
            for (int index = 0; index < layout.items.length; index++) {
                hint[layout.items[index]] &= bounds[packer.binOf[index]].members();
            }
        }
        return outcome;
    }

    private Outcome pack(Packer packer) {
        Outcome outcome = packer.pack(isInCredit() ? patience : STEPS_WITHOUT_CREDIT);
        patience = outcome == Outcome.GAVE_UP && isInCredit() && patience < MOST_STEPS ? 2 * patience : patience;
        return outcome;
    }

    /** Packs the formed groups, and one bin for all the others. Agents who are nearly alike ask the same many times. */
    private Outcome packSoFar(int needed) {
        if (grouping.groups().length == 0 || amounts.ofEach().length == 0) {
            int changes = graph.changes();
            amounts.askAboutEach(symmetry);
            if (graph.changes() != changes && !graph.failed()) {
                return Outcome.GAVE_UP;
            }
        }
        amounts.roundGroups();
        if (graph.failed() || !needs.canBeCovered(needed)) {
            return Outcome.IMPOSSIBLE;
        }
        Layout layout = grouping.groups().length == 0
                ? null
                : layOut(with(amounts.bounds(), amounts.boundOf(grouping.ungrouped())));
        if (layout == null) {
            return Outcome.GAVE_UP;
        }
        List<List<Long>> shape = layout.bins.shape();
        Outcome known = outcomes.get(shape);
        Outcome outcome = known != null ? known : pack(new Packer(layout.bins, null, effort));
        if (outcome != Outcome.GAVE_UP && outcomes.size() * layout.items.length < MOST_REMEMBERED_ITEMS) {
            outcomes.put(shape, outcome);
        }
        return outcome;
    }

    /** Returns null if the items' worth depends so much on their holders that a packing would say nothing. */
    private @Nullable Layout layOut(GroupBound[] bounds) {
        int[] items = new int[grouping.items().length];
        long[] worth = new long[items.length];
        long[] allowed = new long[items.length];
        Range[] given = new Range[bounds.length];
        Arrays.fill(given, Range.ZERO);
        int count = 0;
        int odd = 0;
        effort.spend(200 + 4L * items.length * (bounds.length + problem.agents));
        for (int item : grouping.items()) {
            long bins = 0;
            for (int bin = 0; bin < bounds.length; bin++) {
                bins |= (graph.may[item] & bounds[bin].members()) != 0 ? 1L << bin : 0;
            }
            Range toAnyone = worthTo(graph.may[item], item);
            if (!Agents.several(bins)) {
                int bin = Long.numberOfTrailingZeros(bins);
                given[bin] = given[bin].plus(toAnyone.least(), toAnyone.most());
            } else if (toAnyone.least() != toAnyone.most()) {
                return null;
            } else {
                int place = agreement.isOffGrain(item) ? odd++ : count;
                System.arraycopy(items, place, items, place + 1, count - place);
                System.arraycopy(worth, place, worth, place + 1, count - place);
                System.arraycopy(allowed, place, allowed, place + 1, count++ - place);
                items[place] = item;
                worth[place] = toAnyone.least();
                allowed[place] = bins;
            }
        }
        return new Layout(
                bounds,
                given,
                Arrays.copyOf(items, count),
                Arrays.copyOf(worth, count),
                odd,
                Arrays.copyOf(allowed, count));
    }

    private Range worthTo(long holders, int item) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long rest = holders; rest != 0; rest &= rest - 1) {
            least = Math.min(least, agreement.amount(Agents.first(rest), item));
            most = Math.max(most, agreement.amount(Agents.first(rest), item));
        }
        return new Range(least, most);
    }

    /** The node as a packing problem, and the relaxation as its coupling. */
    private final class Layout implements Packer.Coupling {
        final int[] items;
        final Bins bins;

        private final GroupBound[] bounds;

        /** Per bin, the worth of the items that have no other. */
        private final Range[] given;

        private final Map<List<Long>, Range> answers = new HashMap<>();

        Layout(GroupBound[] bounds, Range[] given, int[] items, long[] worth, int odd, long[] allowed) {
            this.bounds = bounds;
            this.given = given;
            this.items = items;
            Range[] ranges = new Range[bounds.length];
            Arrays.setAll(ranges, bin -> rangeOf(bin, bounds[bin]));
            bins = new Bins(worth, odd, allowed, ranges);
        }

        private Range rangeOf(int bin, GroupBound bound) {
            return Range.between(bound.least(), bound.most()).plus(-given[bin].most(), -given[bin].least());
        }

        boolean accepts(long[] sums) {
            return !amounts.ask(supposing(-1L, sums), 0).isEmpty();
        }

        @Override
        public Range rangeOf(int bin, long filled, long[] sums) {
            List<Long> question = new ArrayList<>(List.of((long) bin, filled));
            for (long rest = filled; rest != 0; rest &= rest - 1) {
                question.add(sums[Long.numberOfTrailingZeros(rest)]);
            }
            effort.spend(200);
            return answers.computeIfAbsent(question, unused -> rangeOf(bin, amounts.ask(supposing(filled, sums), bin)));
        }

        private GroupBound[] supposing(long filled, long[] sums) {
            GroupBound[] supposed = bounds.clone();
            for (int bin = 0; bin < supposed.length; bin++) {
                if ((filled >>> bin & 1) != 0) {
                    supposed[bin] = bounds[bin].within(
                            (double) (sums[bin] + given[bin].least()), (double) (sums[bin] + given[bin].most()));
                }
            }
            return supposed;
        }

        @Override
        public boolean canExchange(int bin, int other) {
            long both = bounds[bin].members() | bounds[other].members();
            return Long.bitCount(both) == 2 && (symmetry.withMirrorImages(Agents.first(both)) & both) == both;
        }
    }
}
