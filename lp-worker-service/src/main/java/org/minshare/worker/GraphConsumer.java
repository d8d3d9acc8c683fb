package org.minshare.worker;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.minshare.core.engine.Batch;
import org.minshare.lp.CertifiedGlop;
import org.minshare.messages.Topic;
import org.minshare.service.compute.TaskProcessor;
import org.minshare.service.kafka.Cluster;

/** Solves the LP of each candidate graph with GLOP, and reports the best certified allocation. */
@Startup
@Singleton
public class GraphConsumer {
    private static final TaskProcessor.Role<Batch> ROLE = new TaskProcessor.Role<>(
            Batch.class, (engine, batch, stop) -> engine.evaluate(batch, new CertifiedGlop(), stop));

    private final TaskProcessor processor;

    GraphConsumer(TaskProcessor processor, Cluster cluster) {
        this.processor = processor;
        CertifiedGlop.preload();
        cluster.expectToConsume(Topic.GRAPHS);
    }

    @Incoming("graphs")
    public CompletionStage<Void> evaluate(Message<ConsumerRecord<String, byte[]>> batch) {
        return processor.accept(batch, ROLE);
    }
}
