package org.minshare.benchmarks.services;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.minshare.benchmarks.Recording;
import org.minshare.messages.EngineCodec;
import org.minshare.messages.Parcel;
import org.minshare.messages.TaskMessage;
import org.minshare.messages.Topic;

/**
 * Stand-ins for one enumerator and some workers, each a consumer of its own in the real group. One takes its tasks in
 * order, holds each for as long as the recorded one took, and sends the recorded verdict. A task that was never recorded
 * is held for as long as the one before it took, and gets no verdict.
 */
final class StandIns implements AutoCloseable {
    private final KafkaProducer<String, byte[]> producer;
    private final List<KafkaConsumer<String, byte[]>> consumers = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private volatile Recording recording = new Recording(new TreeMap<>(), true);

    /** Takes the settings of the broker's clients. */
    StandIns(Map<String, String> broker, int count) {
        Map<String, Object> settings = new HashMap<>(broker);
        settings.put("linger.ms", 0);
        settings.put("heartbeat.interval.ms", 1000);
        settings.put("fetch.max.wait.ms", 1000);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        for (int number = 0; number < count; number++) {
            Topic topic = number == 0 ? Topic.TASKS : Topic.GRAPHS;
            settings.put("group.id", topic.consumerGroup(Topic.DEFAULT_PREFIX));
            KafkaConsumer<String, byte[]> consumer =
                    new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
            consumer.subscribe(List.of(topic.kafkaName(Topic.DEFAULT_PREFIX)));
            consumers.add(consumer);
            threads.execute(() -> consume(consumer));
        }
    }

    /** Sets what the next job's tasks are answered from. */
    void replay(Recording job) {
        recording = job;
    }

    @Override
    public void close() {
        consumers.forEach(KafkaConsumer::wakeup);
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        producer.close();
    }

    /** Like a real searcher, it hears of new tasks while it works, and gives up the old ones that they show to be void. */
    private void consume(KafkaConsumer<String, byte[]> consumer) {
        ExecutorService core = Executors.newSingleThreadExecutor();
        NavigableMap<Long, Future<?>> taken = new TreeMap<>();
        try (consumer) {
            while (true) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    long arrivedAt = System.nanoTime();
                    for (TaskMessage task : Parcel.decode(record.value()).messages()) {
                        Map<Long, Future<?>> closed =
                                taken.headMap(task.header().oldestOpenTask());
                        closed.values().forEach(held -> held.cancel(true));
                        closed.clear();
                        taken.put(task.header().taskId(), core.submit(() -> hold(task, arrivedAt)));
                    }
                }
            }
        } catch (WakeupException closing) {
            core.shutdownNow();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The results service sends a task again if its verdict is lost.
    private void hold(TaskMessage task, long arrivedAt) {
        long id = task.header().taskId();
        Map.Entry<Long, Recording.Recorded> nearest = recording.tasks().floorEntry(id);
        if (nearest == null) {
            return;
        }
        long end = System.nanoTime() + nearest.getValue().nanos();
        for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
            if (Thread.interrupted()) {
                return;
            }
        }
        if (nearest.getKey() == id) {
            long spentMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - arrivedAt);
            Parcel verdict = new Parcel(List.of(task.next(
                    task.header().timing().plus(spentMs, 0, false),
                    EngineCodec.encode(nearest.getValue().verdict()),
                    false)));
            producer.send(new ProducerRecord<>(
                    Topic.VERDICTS.kafkaName(Topic.DEFAULT_PREFIX),
                    Topic.resultsPartition(task.header().jobId()),
                    verdict.key(),
                    verdict.encode()));
        }
    }
}
