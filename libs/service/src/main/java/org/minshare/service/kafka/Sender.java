package org.minshare.service.kafka;

import java.util.concurrent.CompletableFuture;

/** Writes messages to Kafka. */
@FunctionalInterface
public interface Sender {
    /** Completes once every replica in sync has the message. Fails within seconds, with an outage, if it can't. */
    CompletableFuture<Void> send(Outgoing message);
}
