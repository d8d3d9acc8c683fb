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
import org.minshare.service.kafka.Cluster;
import org.minshare.service.stage.Stage;

/** Solves the LP of each candidate graph with GLOP, and reports the best certified allocation. */
@Startup
@Singleton
public class LpWorker {
    private static final Stage.Role<Batch> ROLE =
            new Stage.Role<>(Batch.class, (engine, batch, stop) -> engine.evaluate(batch, new CertifiedGlop(), stop));

    private final Stage stage;

    LpWorker(Stage stage, Cluster cluster) {
        this.stage = stage;
        CertifiedGlop.preload();
        cluster.expectToConsume(Topic.GRAPHS);
    }

    @Incoming("graphs")
    public CompletionStage<Void> evaluate(Message<ConsumerRecord<String, byte[]>> batch) {
        return stage.accept(batch, ROLE);
    }
}
