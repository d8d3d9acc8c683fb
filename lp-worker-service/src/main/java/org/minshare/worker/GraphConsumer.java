package org.minshare.worker;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.minshare.core.Stop;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.lp.CertifiedGlop;
import org.minshare.messages.Topic;
import org.minshare.service.compute.Searcher;
import org.minshare.service.compute.TaskProcessor;
import org.minshare.service.compute.TaskProcessor.Role;
import org.minshare.service.kafka.Cluster;

/**
 * Solves the LP of each candidate graph with GLOP, and reports the best certified allocation. That is little work, so a
 * worker also gets tasks to search, and judges their graphs on the spot.
 */
@Startup
@Singleton
public class GraphConsumer {
    private final Role<Batch> judge = new Role<>(Batch.class, GraphConsumer::judge);
    private final Role<Task> searchAndJudge;
    private final TaskProcessor processor;

    GraphConsumer(TaskProcessor processor, Searcher searcher, Cluster cluster) {
        searchAndJudge = new Role<>(
                Task.class,
                (engine, task, stop) -> searcher.search(engine, task, stop, batch -> judge(engine, batch, stop)));
        this.processor = processor;
        CertifiedGlop.preload();
        cluster.expectToConsume(Topic.GRAPHS);
    }

    @Incoming("graphs")
    public CompletionStage<Void> evaluate(Message<ConsumerRecord<String, byte[]>> delivery) {
        return processor.accept(delivery, message -> message.skipsEnumerator() ? searchAndJudge : judge);
    }

    private static Verdict judge(Engine engine, Batch batch, Stop stop) {
        return engine.evaluate(batch, new CertifiedGlop(), stop);
    }
}
