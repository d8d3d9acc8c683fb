package org.minshare.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Plain clients of a broker, for text records. */
public record KafkaClients(Map<String, String> settings) {

    public Admin admin() {
        return Admin.create(with(Map.of()));
    }

    /** Sends at once and waits for the broker, as the services do. */
    public KafkaProducer<String, String> producer() {
        return new KafkaProducer<>(
                with(Map.of("linger.ms", 0, "acks", "all")), new StringSerializer(), new StringSerializer());
    }

    /** Reads every partition of the topic from its start, outside any consumer group. */
    public KafkaConsumer<String, String> consumer(String topic) {
        KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                with(Map.of("auto.offset.reset", "earliest")), new StringDeserializer(), new StringDeserializer());
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(partitions);
        return consumer;
    }

    private Map<String, Object> with(Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(more);
        return all;
    }
}
