package org.minshare.core.search.pool;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minshare.core.search.Effort;
import org.minshare.core.weights.Agents;

/**
 * Looks for a way to put agents into so many groups, and objects whole into those groups, such that the relaxation
 * accepts the groups' amounts. It tries each partition of the agents once, mirror images aside.
 */
final class GroupPacking {
    private static final long MOST_STEPS = 30_000_000;
    /** Asking the relaxation takes longer with more objects. */
    private static final long MORE_STEPS_PER_EDGE = 20_000;

    private static final long MOST_STEPS_PER_PARTITION = 10_000_000;
    private static final long MOST_STEPS_UNCOUPLED = 1_000_000;
    private static final int MOST_BACKTRACKS_BY_ITEM = 300;

    /** Per item, the agents of its group, once it is packed. */
    final long[] holders;

    private final long[] amounts;
    private final long[] may;
    private final long[] mirrorImages;
    private final long[] partners;
    private final Remainders remainders;
    private final AmountRanges asked;
    private final SumEndings endings;
    private final Effort effort;
    private final long stepLimit;
    private final Map<Long, Range> ranges = new HashMap<>();
    private final Set<List<Long>> tried = new HashSet<>();
    private boolean gaveUp;

    /**
     * Takes the items largest first.
     *
     * @param may per item, the agents who may hold it
     * @param mirrorImages per agent, those who can be exchanged with them, and the agent
     * @param partners sets of agents who share an object that is no item
     */
    GroupPacking(
            long[] amounts,
            long[] may,
            long[] mirrorImages,
            long[] partners,
            Remainders remainders,
            AmountRanges asked,
            Effort effort) {
        this.amounts = amounts;
        this.may = may;
        this.mirrorImages = mirrorImages;
        this.partners = partners;
        this.remainders = remainders;
        this.asked = asked;
        this.effort = effort;
        holders = new long[amounts.length];
        stepLimit = effort.steps() + MOST_STEPS + MORE_STEPS_PER_EDGE * amounts.length * mirrorImages.length;
        endings = new SumEndings(amounts);
    }

    Bins.Outcome pack(long agents, int groups) {
        if (partition(new long[groups], 0, agents)) {
            return Bins.Outcome.PACKED;
        }
        return gaveUp ? Bins.Outcome.GAVE_UP : Bins.Outcome.IMPOSSIBLE;
    }

    /** Forms the group of the first agent who is left, and goes on. */
    private boolean partition(long[] groups, int formed, long left) {
        if (formed == groups.length - 1) {
            groups[formed] = left;
            return !rangeOf(left).isEmpty() && packInto(groups);
        }
        int mostJoiners = Long.bitCount(left) - (groups.length - formed);
        return join(groups, formed, left, Long.lowestOneBit(left), left & (left - 1), mostJoiners);
    }

    private boolean join(long[] groups, int formed, long left, long group, long offered, int mostJoiners) {
        effort.spend(50);
        if (effort.steps() > stepLimit) {
            gaveUp = true;
            return false;
        }
        groups[formed] = group;
        if (!rangeOf(group).isEmpty() && partition(groups, formed + 1, left & ~group)) {
            return true;
        }
        for (long rest = mostJoiners == 0 ? 0 : offered; rest != 0; rest &= ~mirrorImages[Agents.first(rest)]) {
            if (join(groups, formed, left, group | Long.lowestOneBit(rest), rest & (rest - 1), mostJoiners - 1)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the whole amounts that the relaxation lets the group take. */
    Range relaxedRangeOf(long group) {
        return ranges.computeIfAbsent(firstImage(group), asked::of);
    }

    private Range rangeOf(long group) {
        return endings.narrow(relaxedRangeOf(group));
    }

    /** Returns the mirror image of the group that has the first agents of each kind. */
    private long firstImage(long group) {
        long image = 0;
        for (long rest = group; rest != 0; rest &= rest - 1) {
            image |= Long.lowestOneBit(mirrorImages[Agents.first(rest)] & ~image);
        }
        return image;
    }

    private boolean packInto(long[] partition) {
        long[] groups = Arrays.stream(partition)
                .boxed()
                .sorted(Comparator.<Long>comparingInt(this::itemsOpenTo)
                        .thenComparingLong(group -> Math.abs(rangeOf(group).middle()))
                        .thenComparingLong(this::firstImage))
                .mapToLong(Long::longValue)
                .toArray();
        effort.spend(500 + 4L * amounts.length * groups.length);
        if (!tried.add(Arrays.stream(groups).map(this::firstImage).boxed().toList())) {
            return false;
        }
        Bins bins = binsOf(groups);
        if (!remainders.fit(bins.ranges()) || !remainders.fit(rangesOfJoined(groups))) {
            return false;
        }
        ItemByItem byItem = new ItemByItem(bins);
        Bins.Outcome outcome = byItem.pack((long) amounts.length + MOST_BACKTRACKS_BY_ITEM, effort);
        if (outcome == Bins.Outcome.PACKED && areAccepted(groups, byItem.sums)) {
            return keep(groups, byItem.binOf);
        }
        boolean fixed = Arrays.stream(bins.ranges()).allMatch(range -> range.least() == range.most());
        if (outcome == Bins.Outcome.GAVE_UP) {
            long steps = fixed || groups.length == 2 ? MOST_STEPS_PER_PARTITION : MOST_STEPS_UNCOUPLED;
            BinByBin byBin = new BinByBin(bins, BinByBin.Coupling.NONE, steps, effort);
            outcome = byBin.pack();
            if (outcome == Bins.Outcome.PACKED && areAccepted(groups, byBin.sums)) {
                return keep(groups, byBin.binOf);
            }
        }
        // Amounts that are each in their range need not go together: envy ties them to each other.
        if (outcome != Bins.Outcome.IMPOSSIBLE && !fixed && groups.length > 2) {
            BinByBin coupled = new BinByBin(bins, couplingOf(groups), MOST_STEPS_PER_PARTITION, effort);
            outcome = coupled.pack();
            if (outcome == Bins.Outcome.PACKED) {
                return keep(groups, coupled.binOf);
            }
        }
        gaveUp |= outcome != Bins.Outcome.IMPOSSIBLE;
        return false;
    }

    /** Groups that share an object can shift amounts between them, so their ranges are narrow only together. */
    private Range[] rangesOfJoined(long[] groups) {
        long[] joined = groups.clone();
        for (long sharers : partners) {
            long union = 0;
            int last = 0;
            for (int group = 0; group < joined.length; group++) {
                if ((joined[group] & sharers) != 0) {
                    union |= joined[group];
                    joined[group] = 0;
                    last = group;
                }
            }
            joined[last] |= union;
        }
        return Arrays.stream(joined)
                .filter(group -> group != 0)
                .mapToObj(this::rangeOf)
                .toArray(Range[]::new);
    }

    private int itemsOpenTo(long group) {
        int count = 0;
        for (long agents : may) {
            count += (agents & group) != 0 ? 1 : 0;
        }
        return count;
    }

    private Bins binsOf(long[] groups) {
        long[] allowed = new long[amounts.length];
        Range[] binRanges = new Range[groups.length];
        boolean[] likePrevious = new boolean[groups.length];
        for (int bin = 0; bin < groups.length; bin++) {
            binRanges[bin] = rangeOf(groups[bin]);
            likePrevious[bin] = bin > 0 && firstImage(groups[bin]) == firstImage(groups[bin - 1]);
            for (int item = 0; item < amounts.length; item++) {
                allowed[item] |= (may[item] & groups[bin]) != 0 ? 1L << bin : 0;
            }
        }
        return new Bins(amounts, allowed, binRanges, likePrevious);
    }

    private BinByBin.Coupling couplingOf(long[] groups) {
        Map<List<Long>, Range> known = new HashMap<>();
        return (bin, sums, range) -> known.computeIfAbsent(
                Arrays.stream(sums, 0, bin).boxed().toList(), unused -> asked.given(groups, bin, sums, range));
    }

    private boolean areAccepted(long[] groups, long[] sums) {
        int last = groups.length - 2;
        return last <= 0
                || !asked.given(groups, last, sums, new Range(sums[last], sums[last]))
                        .isEmpty();
    }

    private boolean keep(long[] groups, int[] binOf) {
        Arrays.setAll(holders, item -> may[item] & groups[binOf[item]]);
        return true;
    }
}
