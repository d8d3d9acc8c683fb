package org.minshare.system.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.minshare.harness.KafkaClients;

/** A Kafka record. */
public record Message(String topic, String key, String value) {
    public static final String INSTANCES = "minshare.instances";
    public static final String TASKS = "minshare.tasks";
    public static final String GRAPHS = "minshare.graphs";
    public static final String VERDICTS = "minshare.verdicts";
    public static final String DEAD_LETTERS = "minshare.dead-letters";

    /** All that the topic holds now. */
    public static List<Message> readAll(KafkaClients kafka, String topic) {
        List<Message> messages = new ArrayList<>();
        try (KafkaConsumer<String, String> consumer = kafka.consumer(topic)) {
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(Duration.ofMillis(200))
                        .forEach(record -> messages.add(new Message(topic, record.key(), record.value())));
            }
        }
        return messages;
    }

    public static void sendAll(KafkaClients kafka, List<Message> messages) throws Exception {
        try (KafkaProducer<String, String> producer = kafka.producer()) {
            for (Message message : messages) {
                producer.send(new ProducerRecord<>(message.topic, message.key, message.value))
                        .get();
            }
        }
    }

    /** Waits until every consumer group has committed all that its topic holds. No job may be running. */
    public static void awaitConsumed(KafkaClients kafka) throws Exception {
        try (Admin admin = kafka.admin()) {
            for (String topic : List.of(INSTANCES, TASKS, GRAPHS, VERDICTS, DEAD_LETTERS)) {
                try (KafkaConsumer<String, String> consumer = kafka.consumer(topic)) {
                    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
                    Eventually.holds(topic + " is consumed", () -> {
                        Map<TopicPartition, Long> committed = committedOffsets(admin);
                        return ends.entrySet().stream()
                                .allMatch(end -> committed.getOrDefault(end.getKey(), 0L) >= end.getValue());
                    });
                }
            }
        }
    }

    /** Each topic has one group. */
    private static Map<TopicPartition, Long> committedOffsets(Admin admin) throws Exception {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        for (GroupListing group : admin.listGroups().all().get()) {
            admin.listConsumerGroupOffsets(group.groupId())
                    .partitionsToOffsetAndMetadata()
                    .get()
                    .forEach((partition, committed) -> offsets.put(partition, committed.offset()));
        }
        return offsets;
    }
}
