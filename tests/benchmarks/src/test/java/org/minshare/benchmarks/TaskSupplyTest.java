package org.minshare.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Step;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Fairness;

/** With a worker for every task, a job takes as long as its critical path. That is counted in steps, so it needs no clock. */
class TaskSupplyTest {
    private record Issued(Task task, long atStep) {}

    @Test
    void aJobOfSecondsSpreadsOverManyWorkers() {
        Engine engine = new Engine(new Case(Family.ESTATE, 20, 50, 0, Fairness.ENVY_FREE).instance(600));
        Map<Long, Issued> open = new HashMap<>();
        long criticalPath = 0;
        Step step = engine.start();
        while (!step.state().finished()) {
            for (Task task : step.tasks()) {
                open.put(task.id(), new Issued(task, criticalPath));
            }
            Issued next = open.remove(step.state().awaited().get(0));
            Verdict verdict = engine.evaluate(engine.enumerate(next.task, Stop.NEVER), new CertifiedGlop(), Stop.NEVER);
            criticalPath = Math.max(criticalPath, next.atStep + verdict.work().steps());
            step = engine.advance(step.state(), List.of(verdict));
        }

        assertThat((double) step.state().work().steps() / (double) criticalPath).isGreaterThan(12);
    }
}
