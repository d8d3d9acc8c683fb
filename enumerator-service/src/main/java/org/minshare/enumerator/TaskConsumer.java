package org.minshare.enumerator;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.minshare.core.engine.Task;
import org.minshare.messages.Topic;
import org.minshare.service.compute.Searcher;
import org.minshare.service.compute.TaskProcessor;
import org.minshare.service.compute.TaskProcessor.Role;
import org.minshare.service.kafka.Cluster;

/** Searches each task's subtree, and passes any candidate graphs on to an LP worker. */
@Startup
@Singleton
public class TaskConsumer {
    private final Role<Task> search;
    private final TaskProcessor processor;

    TaskConsumer(TaskProcessor processor, Searcher searcher, Cluster cluster) {
        search = new Role<>(Task.class, (engine, task, stop) -> searcher.search(engine, task, stop, batch -> batch));
        this.processor = processor;
        cluster.expectToConsume(Topic.TASKS);
    }

    @Incoming("tasks")
    public CompletionStage<Void> enumerate(Message<ConsumerRecord<String, byte[]>> task) {
        return processor.accept(task, message -> search);
    }
}
