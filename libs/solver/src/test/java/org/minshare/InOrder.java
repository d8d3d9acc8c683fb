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
    private InOrder() {}

    static Result solve(Instance instance, long stepsPerTask) {
        Engine engine = new Engine(instance);
        Map<Long, Task> tasks = new HashMap<>();
        Step step = engine.start(stepsPerTask);
        while (!step.state().finished()) {
            step.tasks().forEach(task -> tasks.put(task.id(), task));
            Batch batch = engine.enumerate(tasks.remove(step.state().awaited().get(0)), Stop.NEVER);
            step = engine.advance(step.state(), List.of(engine.evaluate(batch, new CertifiedGlop(), Stop.NEVER)));
        }
        return engine.result(step.state(), List.of(), Duration.ZERO);
    }
}
