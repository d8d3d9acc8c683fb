package org.minshare.service.kafka;

import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.minshare.messages.Topic;
import org.minshare.service.Settings;

/** Creates the topics. PostgreSQL holds all that a job needs, so Kafka keeps people's valuations only briefly. */
final class Topics {
    private Topics() {}

    /** Creates what is missing, and adds partitions where more are configured. Every service does so at once. */
    static void ensure(Admin admin, Settings settings) throws ExecutionException, InterruptedException {
        List<String> names = Arrays.stream(Topic.values()).map(Topic::kafkaName).toList();
        Map<String, KafkaFuture<TopicDescription>> found =
                admin.describeTopics(names).topicNameValues();
        for (Topic topic : Topic.values()) {
            try {
                ensure(admin, definition(topic, settings), Objects.requireNonNull(found.get(topic.kafkaName())));
            } catch (ExecutionException e) {
                boolean anotherWasFirst = e.getCause() instanceof TopicExistsException
                        || e.getCause() instanceof InvalidPartitionsException;
                if (!anotherWasFirst) {
                    throw e;
                }
            }
        }
    }

    private static void ensure(Admin admin, NewTopic wanted, KafkaFuture<TopicDescription> found)
            throws ExecutionException, InterruptedException {
        try {
            if (found.get().partitions().size() < wanted.numPartitions()) {
                admin.createPartitions(Map.of(wanted.name(), NewPartitions.increaseTo(wanted.numPartitions())))
                        .all()
                        .get();
            }
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw e;
            }
            admin.createTopics(List.of(wanted)).all().get();
        }
    }

    private static NewTopic definition(Topic topic, Settings settings) {
        int partitions = switch (topic) {
            case TASKS, GRAPHS -> settings.partitions();
            case INSTANCES, VERDICTS -> Topic.RESULTS_PARTITIONS;
            case DEAD_LETTERS -> 1;
        };
        Duration retention = topic == Topic.DEAD_LETTERS ? Duration.ofDays(7) : Duration.ofHours(1);
        Duration segment = topic == Topic.DEAD_LETTERS ? Duration.ofDays(1) : Duration.ofMinutes(10);
        return new NewTopic(topic.kafkaName(), Optional.of(partitions), settings.replicationFactor())
                .configs(Map.of(
                        MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topic.MAX_RECORD_BYTES),
                        RETENTION_MS_CONFIG, String.valueOf(retention.toMillis()),
                        SEGMENT_MS_CONFIG, String.valueOf(segment.toMillis())));
    }
}
