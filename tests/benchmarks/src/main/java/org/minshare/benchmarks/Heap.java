package org.minshare.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;

/** Reads this process's memory, in megabytes. */
final class Heap {
    private static final double MEGABYTE = 1e6;

    private Heap() {}

    /** Returns what a full collection leaves. It does not count what other threads allocate right after. */
    static double live() {
        System.gc();
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            bytes += pool.getType() == MemoryType.HEAP
                    ? pool.getCollectionUsage().getUsed()
                    : 0;
        }
        return bytes / MEGABYTE;
    }

    /** Returns all that the living threads have ever allocated. */
    static double allocated() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                        .sum()
                / MEGABYTE;
    }
}
