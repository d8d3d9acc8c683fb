package org.minshare.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minshare.core.Stop;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Step;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.core.lp.LpSolver;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Instance;

/**
 * What each task of a job cost, and which tasks it opened and made void. Verdicts are folded in one order whatever the
 * schedule, so one recording holds for any number of workers.
 *
 * @param first the tasks that the job starts with
 * @param finished false if the time limit cut the recording short
 */
record Recording(List<Long> first, List<Fold> folds, boolean finished) {
    /** One task's work, and what folding its verdict changed. */
    record Fold(long task, double millis, List<Long> opened, List<Long> voided) {}

    /** Runs the tasks one by one on this thread, until the job ends or its time is up. */
    static Recording of(Instance instance, Runnable afterEachTask) {
        Engine engine = new Engine(instance);
        LpSolver lpSolver = new CertifiedGlop();
        Map<Long, Task> open = new HashMap<>();
        List<Fold> folds = new ArrayList<>();
        Step step = engine.start();
        List<Long> first = step.state().awaited();
        long deadline = System.nanoTime() + instance.timeLimit().toNanos();
        while (!step.state().finished() && System.nanoTime() - deadline < 0) {
            step.tasks().forEach(task -> open.put(task.id(), task));
            Task task = requireNonNull(open.remove(step.state().awaited().get(0)));
            long start = System.nanoTime();
            Verdict verdict = engine.evaluate(engine.enumerate(task, Stop.NEVER), lpSolver, Stop.NEVER);
            double millis = (System.nanoTime() - start) / 1e6;
            afterEachTask.run();
            step = engine.advance(step.state(), List.of(verdict));
            Set<Long> voided = new HashSet<>(open.keySet());
            step.state().awaited().forEach(voided::remove);
            open.keySet().removeAll(voided);
            folds.add(new Fold(
                    task.id(), millis, step.tasks().stream().map(Task::id).toList(), List.copyOf(voided)));
        }
        return new Recording(first, folds, step.state().finished());
    }

    double millis() {
        return folds.stream().mapToDouble(Fold::millis).sum();
    }
}
