package org.minshare.core.search.pool;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says whether the items from some position on have a subset whose sum lies in a range. It may err toward yes. */
final class SubsetSums {
    /** A table pays only among the last items: with more left, nearly every sum can be made. */
    private static final int MOST_TABLED = 40;

    private static final int MOST_WORDS = 60_000;

    /** The total of the items from each position on. */
    private final long[] left;

    /** As bit sets, the sums from each position on; null for the positions that are not tabled. */
    private final long @Nullable [][] sums;

    private long words;

    /** Takes the first so many sizes, all positive. Only sums up to the most are asked about. */
    SubsetSums(long[] sizes, int count, long most, boolean tabled) {
        left = new long[count + 1];
        for (int position = count - 1; position >= 0; position--) {
            left[position] = left[position + 1] + sizes[position];
        }
        sums = tabled ? new long[count + 1][] : null;
        if (sums == null) {
            return;
        }
        sums[count] = new long[] {1};
        for (int position = count - 1; position >= Math.max(0, count - MOST_TABLED); position--) {
            long length = Math.min(most, left[position]) / Long.SIZE + 1;
            if (words + length > MOST_WORDS) {
                break;
            }
            words += length;
            sums[position] = withItem(sums[position + 1], sizes[position], (int) length);
        }
    }

    /** Returns the work that it took to build. */
    long steps() {
        return 2 * words + 4L * left.length;
    }

    boolean canMake(int position, long least, long most) {
        long low = Math.max(0, least);
        long high = Math.min(most, left[position]);
        if (low > high) {
            return false;
        }
        long[] bits = sums == null ? null : sums[position];
        if (bits == null || low == 0) {
            return true;
        }
        int word = (int) (low / Long.SIZE);
        long found = bits[word] & -1L << low;
        while (found == 0 && word < high / Long.SIZE) {
            found = bits[++word];
        }
        return found != 0 && (long) word * Long.SIZE + Long.numberOfTrailingZeros(found) <= high;
    }

    private static long[] withItem(long[] without, long size, int length) {
        long[] with = Arrays.copyOf(without, length);
        long wordShift = size / Long.SIZE;
        int bitShift = (int) (size % Long.SIZE);
        for (int word = 0; word < without.length && word + wordShift < length; word++) {
            int target = (int) (word + wordShift);
            with[target] |= without[word] << bitShift;
            if (bitShift > 0 && target + 1 < length) {
                with[target + 1] |= without[word] >>> (Long.SIZE - bitShift);
            }
        }
        return with;
    }
}
