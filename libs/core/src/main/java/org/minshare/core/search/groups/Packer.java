package org.minshare.core.search.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.search.Effort;

/**
 * Looks for a packing of {@link Bins} within a number of steps. It places the odd items, and those that fit few bins, one by
 * one. Then it fills the smallest bins: the largest free item either goes into one of them, which is completed with each
 * subset that fits, or is barred from them all. The last bin takes what is left. Bins that no item joins are packed apart,
 * and with a coupling then together.
 *
 * <p><b>A packing is found if there is one</b>, and the steps last. It skips only:
 *
 * <ul>
 *   <li>a state in which {@link #rooms} finds that the free items can't fit, or which has failed before;
 *   <li>a bin that can be exchanged with one that the item has tried, and all but the first choice among equal items;
 *   <li>where only the least sums bind, a subset that still reaches its bin's least after one item is moved or swapped.
 *       The other bins only gain by that change, so if any subset leads to a packing, one with the lowest sum does.
 * </ul>
 *
 * <p><b>Source:</b> bin completion (Korf, 2002), with ranges in place of capacities.
 */
final class Packer {
    enum Outcome {
        PACKED,
        IMPOSSIBLE,
        GAVE_UP
    }

    /** Says more about the bins' sums than their ranges do. */
    interface Coupling {
        /** Returns a range that holds the bin's sum, given the sums of the bins that are filled, of which it may be one. */
        Range rangeOf(int bin, long filled, long[] sums);

        boolean canExchange(int bin, int other);
    }

    final int[] binOf;
    final long[] sums;

    private final Bins bins;
    private final long[] amounts;
    private final long[] allowed;
    private final @Nullable Coupling coupling;
    private final Effort effort;
    private final Set<List<Long>> failed = new HashSet<>();
    private long stepLimit;

    /** The bins that are being packed. */
    private long inHand;

    Packer(Bins bins, @Nullable Coupling coupling, Effort effort) {
        this.bins = bins;
        this.coupling = coupling;
        this.effort = effort;
        amounts = bins.amounts();
        allowed = bins.allowed().clone();
        binOf = new int[amounts.length];
        sums = new long[bins.ranges().length];
    }

    Outcome pack(long mostSteps) {
        long all = -1L >>> (Long.SIZE - sums.length);
        Outcome outcome = Outcome.PACKED;
        for (long left = all; left != 0 && outcome != Outcome.IMPOSSIBLE; left &= ~inHand) {
            Outcome ofPart = pack(joinedTo(Long.lowestOneBit(left)), mostSteps);
            outcome = ofPart == Outcome.PACKED ? outcome : ofPart;
        }
        if (outcome != Outcome.PACKED || coupling == null || inHand == all) {
            return outcome;
        }
        // Parts that can each be packed alone may still not go together.
        Arrays.fill(sums, 0);
        System.arraycopy(bins.allowed(), 0, allowed, 0, allowed.length);
        return pack(all, mostSteps);
    }

    private Outcome pack(long part, long mostSteps) {
        inHand = part;
        stepLimit = effort.steps() + mostSteps;
        int[] items = IntStream.range(0, amounts.length)
                .filter(item -> (bins.allowed()[item] & part) != 0)
                .toArray();
        return placeAwkward(items, part)
                ? Outcome.PACKED
                : effort.steps() > stepLimit ? Outcome.GAVE_UP : Outcome.IMPOSSIBLE;
    }

    private long joinedTo(long bin) {
        long joined = bin;
        for (long before = 0; joined != before; ) {
            before = joined;
            for (long mask : bins.allowed()) {
                joined |= (mask & joined) != 0 ? mask : 0;
            }
        }
        return joined;
    }

    /** Once the odd items are placed, each bin lacks a multiple of the others' common divisor, which {@link #rooms} sees. */
    private boolean placeAwkward(int[] free, long open) {
        Range[] rooms = rooms(free, open);
        if (rooms == null) {
            return false;
        }
        if (free.length == 0 || (free[0] >= bins.odd() && !fitsFewBins(free[0], rooms, open))) {
            return fill(free, open, 0);
        }
        for (long rest = allowed[free[0]]; rest != 0; rest &= rest - 1) {
            int bin = Long.numberOfTrailingZeros(rest);
            if (!isLikeAnEarlier(bin, rooms, free, open)) {
                put(free[0], bin);
                if (placeAwkward(without(free, 0), open)) {
                    return true;
                }
                sums[bin] -= amounts[free[0]];
            }
        }
        return false;
    }

    private boolean fitsFewBins(int item, Range[] rooms, long open) {
        int fitting = 0;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            fitting += rooms[Long.numberOfTrailingZeros(rest)].size() >= Math.abs(amounts[item]) ? 1 : 0;
        }
        return fitting <= Long.bitCount(open) / 2;
    }

    /**
     * Packs the free items into the open bins, or leaves everything as it was.
     *
     * @param small the bins to fill first; if none of them is open, the smallest that are
     */
    private boolean fill(int[] free, long open, long small) {
        Range[] rooms = rooms(free, open);
        if (rooms == null) {
            return false;
        }
        if (free.length == 0 || Long.bitCount(open) == 1) {
            return finish(free, Long.numberOfTrailingZeros(open));
        }
        long first = (small & open) != 0 ? small & open : smallest(rooms, open);
        if (coupling == null && amounts.length <= Long.SIZE && !failed.add(state(free, open, first))) {
            return false;
        }
        long[] before = allowed.clone();
        for (int index = 0; index < free.length && rooms != null; index++) {
            int item = free[index];
            if ((allowed[item] & first) == 0) {
                continue;
            }
            for (long rest = allowed[item] & first; rest != 0; rest &= rest - 1) {
                int bin = Long.numberOfTrailingZeros(rest);
                if (!isLikeAnEarlier(bin, rooms, free, first)) {
                    put(item, bin);
                    if (complete(bin, without(free, index), open, first)) {
                        return true;
                    }
                    sums[bin] -= amounts[item];
                }
            }
            allowed[item] &= ~first;
            rooms = (allowed[item] & open) == 0 ? null : rooms(free, open);
        }
        if (rooms != null && fill(free, open & ~first, 0)) {
            return true;
        }
        System.arraycopy(before, 0, allowed, 0, before.length);
        return false;
    }

    /** Some bins get their sums without being completed, so the coupling is asked once more about them all. */
    private boolean finish(int[] free, int last) {
        long before = sums[last];
        Arrays.stream(free).forEach(item -> put(item, last));
        if (coupling == null || !coupling.rangeOf(last, inHand, sums).isEmpty()) {
            return true;
        }
        sums[last] = before;
        return false;
    }

    private static int[] without(int[] items, int index) {
        int[] others = Arrays.copyOf(items, items.length - 1);
        System.arraycopy(items, index + 1, others, index, others.length - index);
        return others;
    }

    private void put(int item, int bin) {
        binOf[item] = bin;
        sums[bin] += amounts[item];
    }

    /** A state is met again only after it has failed, since a packing ends the search. */
    private List<Long> state(int[] free, long open, long first) {
        long items = 0;
        long barred = 0;
        for (int item : free) {
            items |= 1L << item;
            barred |= (allowed[item] & first) == 0 ? 1L << item : 0;
        }
        List<Long> state = new ArrayList<>(List.of(items, barred, open, first));
        for (long rest = open; rest != 0; rest &= rest - 1) {
            state.add(sums[Long.numberOfTrailingZeros(rest)]);
        }
        effort.spend(200);
        return state;
    }

    /** Returns the bins that can take little more than the smallest can. */
    private static long smallest(Range[] rooms, long open) {
        long smallest = Long.MAX_VALUE;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            smallest = Math.min(smallest, rooms[Long.numberOfTrailingZeros(rest)].size());
        }
        long small = 0;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            small |= rooms[Long.numberOfTrailingZeros(rest)].size() <= smallest + smallest / 5
                    ? Long.lowestOneBit(rest)
                    : 0;
        }
        return small;
    }

    private boolean isLikeAnEarlier(int bin, Range[] rooms, int[] free, long open) {
        for (long rest = open & ((1L << bin) - 1); rest != 0; rest &= rest - 1) {
            int other = Long.numberOfTrailingZeros(rest);
            boolean alike = rooms[other].least() == rooms[bin].least()
                    && rooms[other].most() == rooms[bin].most()
                    && (coupling == null || (sums[other] == sums[bin] && coupling.canExchange(bin, other)));
            for (int index = 0; index < free.length && alike; index++) {
                alike = ((allowed[free[index]] >>> bin ^ allowed[free[index]] >>> other) & 1) == 0;
            }
            if (alike) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns what each open bin can still take, or null if the free items can't fit. A bin takes no more than the items
     * that it allows, a multiple of their common divisor, and what the other bins leave of their total.
     */
    private Range @Nullable [] rooms(int[] free, long open) {
        if (effort.steps() > stepLimit) {
            return null;
        }
        effort.spend(100 + (10 + 3L * free.length) * (2 + Long.bitCount(open)));
        long[] gains = new long[sums.length];
        long[] losses = new long[sums.length];
        long total = 0;
        long grain = 0;
        for (int item : free) {
            total += amounts[item];
            grain = Range.greatestCommonDivisor(grain, amounts[item]);
            long[] totals = amounts[item] > 0 ? gains : losses;
            for (long rest = allowed[item] & open; rest != 0; rest &= rest - 1) {
                totals[Long.numberOfTrailingZeros(rest)] += amounts[item];
            }
        }
        Range[] rooms = new Range[sums.length];
        long spareAbove = -total;
        long spareBelow = total;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int bin = Long.numberOfTrailingZeros(rest);
            rooms[bin] = bins.ranges()[bin]
                    .plus(-sums[bin], -sums[bin])
                    .within(losses[bin], gains[bin])
                    .roundedTo(0, grain);
            if (rooms[bin].isEmpty()) {
                return null;
            }
            spareAbove += rooms[bin].most();
            spareBelow -= rooms[bin].least();
        }
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int bin = Long.numberOfTrailingZeros(rest);
            rooms[bin] = rooms[bin].within(rooms[bin].most() - spareAbove, rooms[bin].least() + spareBelow);
        }
        return spareAbove >= 0
                        && spareBelow >= 0
                        && largestFit(free, open, rooms, 1, losses)
                        && largestFit(free, open, rooms, -1, gains)
                ? rooms
                : null;
    }

    /**
     * The k largest items of a sign need the bins that are large enough for the last of them, and there k places of that
     * size and room for their total. A bin counts as if it had all items of the other sign to offset them.
     */
    private boolean largestFit(int[] free, long open, Range[] rooms, int sign, long[] offsets) {
        int count = 0;
        long total = 0;
        long smallest = Long.MAX_VALUE;
        for (int index = 0; index < Math.min(free.length, 2 * Long.bitCount(open)); index++) {
            if (sign * amounts[free[index]] > 0) {
                count++;
                total += sign * amounts[free[index]];
                smallest = Math.min(smallest, sign * amounts[free[index]]);
                long places = 0;
                long room = 0;
                for (long rest = open; rest != 0; rest &= rest - 1) {
                    int bin = Long.numberOfTrailingZeros(rest);
                    long capacity = sign * ((sign > 0 ? rooms[bin].most() : rooms[bin].least()) - offsets[bin]);
                    places += capacity < smallest ? 0 : capacity < 2 * smallest ? 1 : capacity / smallest;
                    room += capacity < smallest ? 0 : capacity;
                }
                if (places < count || room < total) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds each subset of the free items that fits to the bin, closes it, and packs the others. */
    private boolean complete(int bin, int[] free, long open, long small) {
        Range[] rooms = rooms(free, open);
        if (rooms == null) {
            return false;
        }
        Range room = rooms[bin];
        if (coupling != null && inHand != open) {
            Range coupled = coupling.rangeOf(bin, inHand & ~open, sums);
            room = room.within(coupled.least() - sums[bin], coupled.most() - sums[bin]);
        }
        int[] optional = new int[free.length];
        int count = 0;
        long forced = 0;
        for (int item : free) {
            forced += (allowed[item] & open) == 1L << bin ? amounts[item] : 0;
            optional[count] = item;
            count += (allowed[item] >>> bin & 1) != 0 && (allowed[item] & open) != 1L << bin ? 1 : 0;
        }
        long aim = Math.max(room.least(), Math.min(room.most(), aim(bin, rooms, free, open)));
        return !room.isEmpty()
                && tryEverySubset(
                        bin,
                        Arrays.copyOf(optional, count),
                        room.plus(-forced, -forced),
                        aim - forced,
                        onlyLeastSumsBind(rooms, free, open),
                        free,
                        open,
                        small);
    }

    /** Returns whether any sums that reach the bins' least are within their most too, as with proportionality. */
    private boolean onlyLeastSumsBind(Range[] rooms, int[] free, long open) {
        long spare = 0;
        for (int item : free) {
            spare += amounts[item];
        }
        for (long rest = open; rest != 0; rest &= rest - 1) {
            spare -= rooms[Long.numberOfTrailingZeros(rest)].least();
        }
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int bin = Long.numberOfTrailingZeros(rest);
            if (sums[bin] + rooms[bin].least() + spare > bins.ranges()[bin].most()) {
                return false;
            }
        }
        return coupling == null;
    }

    /** Returns the point of the bin's room at which it leaves the other bins the same part of theirs. */
    private long aim(int bin, Range[] rooms, int[] free, long open) {
        double spare = 0;
        double width = 1;
        for (int item : free) {
            spare += (double) amounts[item];
        }
        for (long rest = open; rest != 0; rest &= rest - 1) {
            Range room = rooms[Long.numberOfTrailingZeros(rest)];
            spare -= (double) room.least();
            width += (double) (room.most() - room.least());
        }
        return rooms[bin].least() + Math.round((double) (rooms[bin].most() - rooms[bin].least()) * spare / width);
    }

    private boolean tryEverySubset(
            int bin, int[] optional, Range room, long aim, boolean thrifty, int[] free, long open, long small) {
        long[] offered = new long[optional.length];
        Arrays.setAll(offered, position -> amounts[optional[position]]);
        SubsetSums reach = new SubsetSums(offered, effort);
        boolean[] taken = new boolean[offered.length];
        boolean[] bothTried = new boolean[offered.length];
        long[] most = new long[offered.length + 1];
        most[0] = room.most();
        long sum = 0;
        for (int position = 0; effort.steps() <= stepLimit; position++) {
            boolean reachable = reach.canMake(position, room.least() - sum, most[position] - sum);
            if (reachable && position < offered.length) {
                bothTried[position] = position > 0
                        && !taken[position - 1]
                        && offered[position] == offered[position - 1]
                        && allowed[optional[position]] == allowed[optional[position - 1]];
                taken[position] = !bothTried[position]
                        && Long.signum(offered[position]) * (aim - sum) >= Math.abs(offered[position]);
            } else if (reachable && packBeside(bin, optional, taken, free, open, small)) {
                return true;
            } else {
                do {
                    if (--position < 0) {
                        return false;
                    }
                    sum -= taken[position] ? offered[position] : 0;
                } while (bothTried[position]);
                taken[position] = !taken[position];
                bothTried[position] = true;
            }
            sum += taken[position] ? offered[position] : 0;
            most[position + 1] =
                    thrifty ? Math.min(most[position], room.least() + saving(optional, taken, position) - 1) : most[0];
        }
        return false;
    }

    /** Returns by how much the bin's sum would fall if this choice were reversed, alone or with the one before it. */
    private long saving(int[] optional, boolean[] taken, int position) {
        long saving = taken[position] ? amounts[optional[position]] : -amounts[optional[position]];
        if (position > 0
                && taken[position] != taken[position - 1]
                && allowed[optional[position]] == allowed[optional[position - 1]]) {
            long bySwap = saving + (taken[position] ? -1 : 1) * amounts[optional[position - 1]];
            saving = bySwap > 0 && (saving <= 0 || bySwap < saving) ? bySwap : saving;
        }
        return saving > 0 ? saving : Long.MAX_VALUE / 2;
    }

    private boolean packBeside(int bin, int[] optional, boolean[] taken, int[] free, long open, long small) {
        long before = sums[bin];
        int[] left = new int[free.length];
        int count = 0;
        int position = 0;
        for (int item : free) {
            boolean isOptional = position < optional.length && optional[position] == item;
            if (isOptional ? taken[position++] : (allowed[item] >>> bin & 1) != 0) {
                put(item, bin);
            } else {
                left[count++] = item;
            }
        }
        if (fill(Arrays.copyOf(left, count), open & ~(1L << bin), small)) {
            return true;
        }
        sums[bin] = before;
        return false;
    }
}
