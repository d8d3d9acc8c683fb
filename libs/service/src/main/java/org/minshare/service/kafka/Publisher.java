package org.minshare.service.kafka;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The one Kafka producer of a service. Its scope makes it lazy: the channel exists only once the service is up. */
@ApplicationScoped
public class Publisher implements Sender {
    private final Emitter<ProducerRecord<String, byte[]>> emitter;

    // Each caller bounds what it has under way, so the buffer needs no bound of its own.
    Publisher(
            @Channel("out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter) {
        this.emitter = emitter;
    }

    @Override
    public CompletableFuture<Void> send(ProducerRecord<String, byte[]> record) {
        try {
            return emitter.send(record).toCompletableFuture();
        } catch (IllegalStateException notRunning) {
            return CompletableFuture.failedFuture(notRunning);
        }
    }
}
