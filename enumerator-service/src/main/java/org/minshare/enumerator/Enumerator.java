package org.minshare.enumerator;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.messages.Topic;
import org.minshare.service.kafka.Cluster;
import org.minshare.service.stage.Stage;

/** Searches each task's subtree, and passes any candidate graphs on to an LP worker. */
@Startup
@Singleton
public class Enumerator {
    private static final Stage.Role<Task> ROLE = new Stage.Role<>(Task.class, (engine, task, stop) -> {
        Batch batch = engine.enumerate(task, stop);
        return batch.graphs().isEmpty() ? Verdict.ofEmpty(batch) : batch;
    });

    private final Stage stage;

    Enumerator(Stage stage, Cluster cluster) {
        this.stage = stage;
        cluster.expectToConsume(Topic.TASKS);
    }

    @Incoming("tasks")
    public CompletionStage<Void> enumerate(Message<ConsumerRecord<String, byte[]>> task) {
        return stage.accept(task, ROLE);
    }
}
