package org.minshare.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.minshare.core.Stop;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Step;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.core.lp.LpSolver;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Instance;

/**
 * How long each task of a job took, and its verdict. Verdicts are folded in one order whatever the schedule, so the
 * same tasks arise with any number of workers.
 *
 * @param tasks by id. One that became void before its turn is missing
 * @param finished false if the time limit cut the recording short
 */
public record Recording(NavigableMap<Long, Recorded> tasks, boolean finished) {
    public record Recorded(long nanos, Verdict verdict) {}

    /** Runs the tasks one by one on this thread, until the job ends or its time is up. */
    public static Recording of(Instance instance, Runnable afterEachTask) {
        Engine engine = new Engine(instance);
        LpSolver lpSolver = new CertifiedGlop();
        NavigableMap<Long, Task> open = new TreeMap<>();
        NavigableMap<Long, Recorded> recorded = new TreeMap<>();
        Step step = engine.start();
        long deadline = System.nanoTime() + instance.timeLimit().toNanos();
        while (!step.state().finished() && System.nanoTime() - deadline < 0) {
            step.tasks().forEach(task -> open.put(task.id(), task));
            Task task = requireNonNull(open.get(step.state().awaited().get(0)));
            open.headMap(task.id(), true).clear();
            long start = System.nanoTime();
            Verdict verdict = engine.evaluate(engine.enumerate(task, Stop.NEVER), lpSolver, Stop.NEVER);
            recorded.put(task.id(), new Recorded(System.nanoTime() - start, verdict));
            afterEachTask.run();
            step = engine.advance(step.state(), List.of(verdict));
        }
        return new Recording(recorded, step.state().finished());
    }

    public double millis() {
        return tasks.values().stream().mapToLong(Recorded::nanos).sum() / 1e6;
    }
}
