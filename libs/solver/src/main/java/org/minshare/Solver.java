package org.minshare;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.minshare.core.lp.LpSolver;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Instance;
import org.minshare.model.Result;

/**
 * Finds a fair, Pareto-optimal allocation with the least sharing, in this process.
 *
 * <p>The same instance gives the same allocation with any number of threads, unless the search is cut short. One solver
 * may be used for many instances, and from many threads at once.
 */
public final class Solver implements AutoCloseable {
    private final ExecutorService pool;
    private final LpSolver lpSolver = new CertifiedGlop();

    private Solver(int threads) {
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "minshare-search");
            thread.setDaemon(true);
            return thread;
        });
        // Loading the native libraries overlaps with reading and searching the first instance.
        Thread loader = new Thread(CertifiedGlop::preload, "minshare-load");
        loader.setDaemon(true);
        loader.start();
    }

    /** Returns a solver that searches on every core. */
    public static Solver create() {
        return create(Runtime.getRuntime().availableProcessors());
    }

    /** Returns a solver that searches on this many threads, which must be at least 1. */
    public static Solver create(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads: found " + threads + ". It must be at least 1.");
        }
        return new Solver(threads);
    }

    /** Searches until the answer is proved or the instance's time limit is up. */
    public Result solve(Instance instance) {
        return new LocalRun(instance, pool, lpSolver, null, () -> false).run();
    }

    /**
     * Searches until the answer is proved, the time limit is up, or the search is cancelled or the calling thread
     * interrupted. It then returns the best so far.
     *
     * @param progress told of each better allocation or bound before the last, on the calling thread
     * @param cancelled asked on the calling thread, often, so it must be quick
     */
    public Result solve(Instance instance, Consumer<Result> progress, BooleanSupplier cancelled) {
        return new LocalRun(instance, pool, lpSolver, progress, cancelled).run();
    }

    /** Ends the threads. A search that is still running returns its best so far. */
    @Override
    public void close() {
        pool.shutdownNow();
    }
}
