package org.minshare.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Allocation;

/**
 * Who holds a part of what.
 *
 * @param holders per object, a mask with bit i set if agent i holds part of it; never changed once it is here
 */
public record ConsumptionGraph(long[] holders) {
    public static ConsumptionGraph of(Allocation allocation) {
        long[] holders = new long[allocation.objectCount()];
        for (int agent = 0; agent < allocation.agentCount(); agent++) {
            for (int object = 0; object < holders.length; object++) {
                if (allocation.share(agent, object).signum() > 0) {
                    holders[object] |= 1L << agent;
                }
            }
        }
        return new ConsumptionGraph(holders);
    }

    public int sharings() {
        int edges = 0;
        for (long group : holders) {
            edges += Long.bitCount(group);
        }
        return edges - holders.length;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ConsumptionGraph other && Arrays.equals(holders, other.holders);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(holders);
    }

    @Override
    public String toString() {
        return Arrays.toString(holders);
    }
}
