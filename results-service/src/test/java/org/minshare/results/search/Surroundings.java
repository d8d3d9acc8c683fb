package org.minshare.results.search;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.minshare.messages.Topic;
import org.minshare.service.kafka.Cluster;
import org.minshare.service.kafka.Outgoing;
import org.minshare.service.kafka.Sender;

/** Kafka and the time of day, in a test's hands. */
@Mock
@Singleton
public class Surroundings extends Clock implements Cluster, Sender {
    private final List<Outgoing> sent = new ArrayList<>();
    private volatile Instant now = Instant.parse("2026-01-01T00:00:00Z");
    volatile boolean workersAlive = true;
    /** Makes the service's own work take time. */
    volatile long millisPerReading;

    public void pass(long millis) {
        now = now.plusMillis(millis);
    }

    synchronized List<Outgoing> drain() {
        List<Outgoing> records = List.copyOf(sent);
        sent.clear();
        return records;
    }

    @Override
    public synchronized CompletableFuture<Void> send(Outgoing record) {
        sent.add(record);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public List<List<Integer>> consumersOf(Topic topic) {
        return topic == Topic.GRAPHS && !workersAlive ? List.of() : List.of(List.of(0, 1));
    }

    @Override
    public boolean isUp() {
        return true;
    }

    @Override
    public void watch(Topic topic) {}

    @Override
    public void expectToConsume(Topic topic) {}

    @Override
    public Instant instant() {
        if (millisPerReading > 0) {
            pass(millisPerReading);
        }
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException();
    }
}
