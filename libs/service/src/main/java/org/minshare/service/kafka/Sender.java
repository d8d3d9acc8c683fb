package org.minshare.service.kafka;

import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Writes records to Kafka. */
@FunctionalInterface
public interface Sender {
    /** Completes once every replica in sync has the record, and fails within seconds if Kafka is down. */
    CompletableFuture<Void> send(ProducerRecord<String, byte[]> record);
}
