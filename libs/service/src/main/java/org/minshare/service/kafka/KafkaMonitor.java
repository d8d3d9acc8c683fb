package org.minshare.service.kafka;

import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.minshare.messages.Topic;
import org.minshare.service.Faults;
import org.minshare.service.Settings;
import org.minshare.service.Threads;

/** Keeps asking Kafka whether it is there, whether the topics are, and who is consuming them. */
@Startup
@Singleton
public class KafkaMonitor implements Cluster {
    private static final Logger LOG = Logger.getLogger(KafkaMonitor.class);
    private static final int TIMEOUT_MS = 2000;
    /** One late answer on a busy machine is no outage. */
    private static final int FAILURES_TO_BE_DOWN = 2;

    private static final int PROBES_PER_TOPIC_CHECK = 10;

    private final Map<String, Object> clientConfig;
    private final Settings settings;
    private final String processId;
    private final Set<Topic> watched = ConcurrentHashMap.newKeySet();
    private final Set<Topic> consumed = ConcurrentHashMap.newKeySet();
    private volatile Map<Topic, Collection<MemberDescription>> members = Map.of();
    private volatile int failures = FAILURES_TO_BE_DOWN;
    private volatile @Nullable Admin admin;
    private @Nullable Thread prober;
    private long probes;

    KafkaMonitor(
            @Identifier("default-kafka-broker") Map<String, Object> kafkaConfig,
            Settings settings,
            @ConfigProperty(name = "quarkus.uuid") String processId) {
        this.settings = settings;
        this.processId = processId;
        clientConfig = new HashMap<>(kafkaConfig);
        Object timeout = clientConfig.computeIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, unset -> TIMEOUT_MS);
        clientConfig.putIfAbsent(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, timeout);
    }

    @Override
    public void watch(Topic topic) {
        watched.add(topic);
    }

    @Override
    public void expectToConsume(Topic topic) {
        watch(topic);
        consumed.add(topic);
    }

    @Override
    public boolean isUp() {
        return failures < FAILURES_TO_BE_DOWN;
    }

    @Override
    public List<List<Integer>> consumersOf(Topic topic) {
        List<List<Integer>> consumers = new ArrayList<>();
        for (MemberDescription member : members.getOrDefault(topic, List.of())) {
            List<Integer> partitions = member.assignment().topicPartitions().stream()
                    .map(TopicPartition::partition)
                    .sorted()
                    .toList();
            if (!partitions.isEmpty()) {
                consumers.add(partitions);
            }
        }
        consumers.sort(Comparator.comparing(partitions -> partitions.get(0)));
        return consumers;
    }

    @Produces
    @Readiness
    HealthCheck readiness() {
        return this::health;
    }

    private HealthCheckResponse health() {
        boolean joined = consumed.stream().allMatch(this::hasJoined);
        return HealthCheckResponse.named("Kafka")
                .withData("answers", isUp())
                .withData("consumersJoined", joined)
                .status(isUp() && joined)
                .build();
    }

    @PostConstruct
    void start() {
        prober = Threads.repeat("kafka-probe", Duration.ofMillis(250), this::probe);
    }

    @PreDestroy
    void stop() {
        if (prober != null) {
            prober.interrupt();
        }
        Admin open = admin;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }

    private boolean hasJoined(Topic topic) {
        return members.getOrDefault(topic, List.of()).stream()
                .anyMatch(member -> member.clientId().startsWith(processId));
    }

    private void probe() throws InterruptedException {
        try {
            Admin client = admin;
            if (client == null) {
                client = Admin.create(clientConfig);
                admin = client;
            }
            // Describing the groups shows as well that Kafka answers, and costs less.
            if (watched.isEmpty() || failures > 0 || ++probes % PROBES_PER_TOPIC_CHECK == 0) {
                Topics.ensure(client, settings);
            }
            members = describeGroups(client);
            if (!isUp()) {
                LOG.info("Kafka answers.");
            }
            failures = 0;
        } catch (ExecutionException | KafkaException e) {
            noteFailure(Faults.unwrap(e));
            return;
        }
        if (watched.stream().noneMatch(topic -> consumersOf(topic).isEmpty())) {
            // Nothing is waiting for the next answer.
            Thread.sleep(1250);
        }
    }

    private void noteFailure(Throwable cause) {
        int count = failures + 1;
        failures = count;
        if (count >= FAILURES_TO_BE_DOWN) {
            members = Map.of();
        }
        if (count % 30 == FAILURES_TO_BE_DOWN + 1) {
            LOG.warnf("Kafka does not answer: %s", cause);
        }
    }

    private Map<Topic, Collection<MemberDescription>> describeGroups(Admin client)
            throws ExecutionException, InterruptedException {
        Map<Topic, Collection<MemberDescription>> found = new EnumMap<>(Topic.class);
        List<Topic> topics = List.copyOf(watched);
        var groups = client.describeClassicGroups(
                        topics.stream().map(Topic::consumerGroup).toList())
                .describedGroups();
        for (Topic topic : topics) {
            try {
                found.put(
                        topic,
                        Objects.requireNonNull(groups.get(topic.consumerGroup()))
                                .get()
                                .members());
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof GroupIdNotFoundException)) {
                    throw e;
                }
            }
        }
        return found;
    }
}
