package org.minshare.service.kafka;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;
import org.minshare.service.OutageException;
import org.minshare.service.Settings;

/**
 * Notes in Kafka which database the topics belong to, so that two installations can't take each other's jobs.
 *
 * <p>The topic {@code PREFIX.owner} is a log of claims, each the claimant's id and that of the owner whom it replaces.
 * The first claim holds, and a later one only if it names the owner at that point. So of two that race, one wins and
 * both see which.
 */
final class TopicOwner {
    private static final Logger LOG = Logger.getLogger(TopicOwner.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final String NOBODY = "nobody";
    private static final String ANY = "any";
    private static final Pattern CLAIM = Pattern.compile("([\\w-]+) ([\\w-]+)");

    private final Map<String, Object> clientConfig;
    private final Settings settings;
    private final TopicPartition log;
    private boolean owned;

    TopicOwner(Map<String, Object> kafkaConfig, Settings settings) {
        this.settings = settings;
        clientConfig = new HashMap<>(kafkaConfig);
        clientConfig.remove(ConsumerConfig.GROUP_ID_CONFIG);
        clientConfig.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        // Closing the consumer waits for the fetch that is under way.
        clientConfig.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
        log = new TopicPartition(settings.kafkaPrefix() + ".owner", 0);
    }

    String topicName() {
        return log.topic();
    }

    /**
     * Claims the topics if they are free or may be taken over, and throws {@link ConfigurationException} if they are
     * another's. A process takes over only as it starts, so two never take the topics back and forth.
     */
    void claim(UUID installation) throws ExecutionException, InterruptedException {
        String self = installation.toString();
        String owner = readOwner();
        String replaceable = owned ? NOBODY : settings.kafkaTakeOver().orElse(NOBODY);
        if (!owner.equals(self) && (owner.equals(NOBODY) || replaceable.equals(owner) || replaceable.equals(ANY))) {
            LOG.infof("The database %s claims the topics %s.* from %s.", self, settings.kafkaPrefix(), owner);
            append(self + " " + owner);
            owner = readOwner();
        }
        if (!owner.equals(self)) {
            throw new ConfigurationException(
                    "The Kafka topics " + settings.kafkaPrefix() + ".* belong to another database, with the id " + owner
                            + ". Give this installation a MINSHARE_KAFKA_PREFIX of its own, on all four services. If this database replaces that one, start the results service with MINSHARE_KAFKA_TAKE_OVER="
                            + owner + ".");
        }
        owned = true;
    }

    private String readOwner() {
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(clientConfig, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(log));
            consumer.seekToBeginning(List.of(log));
            long end = Objects.requireNonNull(
                    consumer.endOffsets(List.of(log), TIMEOUT).get(log));
            long deadline = System.nanoTime() + TIMEOUT.toNanos();
            String owner = NOBODY;
            while (consumer.position(log, TIMEOUT) < end) {
                if (System.nanoTime() - deadline > 0) {
                    throw new OutageException("Kafka");
                }
                for (ConsumerRecord<String, String> record : consumer.poll(POLL)) {
                    Matcher claim = CLAIM.matcher(String.valueOf(record.value()));
                    if (claim.matches() && (owner.equals(NOBODY) || owner.equals(claim.group(2)))) {
                        owner = claim.group(1);
                    }
                }
            }
            return owner;
        }
    }

    private void append(String claim) throws ExecutionException, InterruptedException {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(clientConfig, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(log.topic(), log.partition(), claim, claim))
                    .get();
        }
    }
}
