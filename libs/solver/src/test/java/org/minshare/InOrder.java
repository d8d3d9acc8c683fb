package org.minshare;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.Stop;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Step;
import org.minshare.core.engine.Task;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Instance;
import org.minshare.model.Result;

/** Runs the engine to its end on this thread, with tasks of a chosen size. */
final class InOrder {
    /** Far more than any test needs. Tasks that make no progress then fail the test, and don't hang it. */
    private static final long MOST_TASKS = 2_000_000;

    private InOrder() {}

    static Result solve(Instance instance, long stepsPerTask) {
        Engine engine = new Engine(instance);
        Map<Long, Task> tasks = new HashMap<>();
        Step step = engine.start(stepsPerTask);
        for (long done = 0; !step.state().finished(); done++) {
            if (done == MOST_TASKS) {
                throw new AssertionError("the search does not end");
            }
            step.tasks().forEach(task -> tasks.put(task.id(), task));
            Batch batch = engine.enumerate(tasks.remove(step.state().awaited().get(0)), Stop.NEVER);
            step = engine.advance(step.state(), List.of(engine.evaluate(batch, new CertifiedGlop(), Stop.NEVER)));
        }
        return engine.result(step.state(), List.of(), Duration.ZERO);
    }
}
