package org.minshare.service.compute;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.minshare.core.Stop;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;

/** Searches a task's subtree, in an enumerator or a worker, and counts this process's part of the nodes. */
@Singleton
public class Searcher {
    private final Counter nodes;

    Searcher(MeterRegistry metrics) {
        nodes = metrics.counter("minshare.searched.nodes");
    }

    /** Returns the verdict if the subtree holds no candidate graph, and else what the judge makes of the batch. */
    public Record search(Engine engine, Task task, Stop stop, Function<Batch, Record> judge) {
        Batch batch = engine.enumerate(task, stop);
        nodes.increment((double) batch.work().nodes());
        return batch.graphs().isEmpty() ? Verdict.ofEmpty(batch) : judge.apply(batch);
    }
}
