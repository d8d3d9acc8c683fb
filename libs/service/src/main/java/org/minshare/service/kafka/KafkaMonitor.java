package org.minshare.service.kafka;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.minshare.messages.Topic;
import org.minshare.service.OutageException;
import org.minshare.service.Settings;
import org.minshare.service.Threads;

/** Keeps asking Kafka whether it is there, whether the topics are, whose they are, and who is consuming them. */
@Singleton
public class KafkaMonitor implements Cluster {
    private static final Logger LOG = Logger.getLogger(KafkaMonitor.class);
    private static final int TIMEOUT_MS = 2000;
    /** One late answer on a busy machine is no outage. */
    private static final int FAILURES_TO_BE_DOWN = 2;

    private static final int FAILURES_PER_WARNING = 30;
    private static final int PROBES_PER_TOPIC_CHECK = 10;
    private static final Duration BETWEEN_OWNER_CHECKS = Duration.ofSeconds(30);

    /** The pause while something is waiting for the next answer, and what is added to it otherwise. */
    private static final Duration SHORT_PAUSE = Duration.ofMillis(250);

    private static final Duration EXTRA_PAUSE = Duration.ofMillis(1250);

    private final Map<String, Object> clientConfig;
    private final String prefix;
    private final String processId;
    private final Topics topics;
    private final TopicOwner owner;
    private final @Nullable Installation installation;
    private final boolean hasConsumers = hasIncomingChannels();
    private final Set<Topic> watched = ConcurrentHashMap.newKeySet();
    private final Set<Topic> consumed = ConcurrentHashMap.newKeySet();
    private volatile Map<Topic, Collection<MemberDescription>> members = Map.of();
    private volatile int failures = FAILURES_TO_BE_DOWN;
    private volatile OutageException lastFailure = new OutageException("Kafka");
    private volatile boolean ownsTopics;
    private volatile @Nullable Admin admin;
    private @Nullable Thread prober;
    private long probes;
    private long nextOwnerCheckAt = System.nanoTime();
    private boolean settingsChecked;

    KafkaMonitor(
            @Identifier("default-kafka-broker") Map<String, Object> kafkaConfig,
            Settings settings,
            Instance<Installation> installation,
            @ConfigProperty(name = "quarkus.uuid") String processId) {
        this.processId = processId;
        this.installation = installation.isResolvable() ? installation.get() : null;
        prefix = settings.kafkaPrefix();
        topics = new Topics(settings);
        owner = new TopicOwner(kafkaConfig, settings);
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
    public void requireUp() {
        if (!isUp()) {
            throw lastFailure;
        }
    }

    @Override
    public void requireOwnTopics() {
        if (!ownsTopics) {
            throw lastFailure;
        }
    }

    @Override
    public List<List<Integer>> consumersOf(Topic topic) {
        return members.getOrDefault(topic, List.of()).stream()
                .map(member -> member.assignment().topicPartitions().stream()
                        .map(TopicPartition::partition)
                        .sorted()
                        .toList())
                .filter(partitions -> !partitions.isEmpty())
                .sorted(Comparator.comparing(partitions -> partitions.get(0)))
                .toList();
    }

    /** Returns why Kafka is down, if it is. */
    Optional<OutageException> outage() {
        return isUp() ? Optional.empty() : Optional.of(lastFailure);
    }

    /** A process that has consumers names their topics only as it makes them. */
    boolean consumersHaveJoined() {
        return !(hasConsumers && consumed.isEmpty())
                && consumed.stream()
                        .allMatch(topic -> members.getOrDefault(topic, List.of()).stream()
                                .anyMatch(member -> member.clientId().startsWith(processId)));
    }

    /** Tells whether the process is an enumerator or a worker. */
    boolean consumesTasks() {
        return consumed.contains(Topic.TASKS) || consumed.contains(Topic.GRAPHS);
    }

    /** It runs before the consumers start, so a process on another's topics stops before it has joined their groups. */
    void start(@Observes @Priority(0) StartupEvent event) throws InterruptedException {
        if (hasConsumers) {
            awaitKafkasName();
        }
        if (installation != null) {
            probe();
        }
        prober = Threads.repeat("kafka-probe", SHORT_PAUSE, this::probeInBackground);
    }

    private static boolean hasIncomingChannels() {
        return StreamSupport.stream(
                        ConfigProvider.getConfig().getPropertyNames().spliterator(), false)
                .anyMatch(name -> name.startsWith("mp.messaging.incoming."));
    }

    /** The connector gives up for good if it can't make a consumer. The producer is made only once Kafka answers. */
    private void awaitKafkasName() throws InterruptedException {
        while (true) {
            try {
                admin = Admin.create(clientConfig);
                return;
            } catch (KafkaException e) {
                if (!KafkaErrors.isUnresolvedName(e)) {
                    throw e;
                }
                noteFailure(e);
                Thread.sleep(EXTRA_PAUSE.toMillis());
            }
        }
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

    private void probeInBackground() throws InterruptedException {
        try {
            probe();
        } catch (ConfigurationException foreignTopics) {
            ownsTopics = false;
            failures = FAILURES_TO_BE_DOWN;
            members = Map.of();
            LOG.error(foreignTopics.getMessage());
            Quarkus.asyncExit(1);
            throw new InterruptedException();
        }
        if (failures == 0
                && consumersHaveJoined()
                && watched.stream().noneMatch(topic -> consumersOf(topic).isEmpty())) {
            Thread.sleep(EXTRA_PAUSE.toMillis());
        }
    }

    private void probe() throws InterruptedException {
        try {
            Admin client = admin;
            if (client == null) {
                client = Admin.create(clientConfig);
                admin = client;
            }
            checkOwner(client);
            // Describing the groups shows as well that Kafka answers, and costs less.
            if (watched.isEmpty() || failures > 0 || ++probes % PROBES_PER_TOPIC_CHECK == 0) {
                topics.ensure(client);
            }
            members = describeGroups(client);
            if (!isUp()) {
                LOG.info("Kafka answers.");
            }
            failures = 0;
            settingsChecked = settingsChecked || topics.checkSettings(client);
        } catch (ExecutionException | KafkaException | OutageException e) {
            noteFailure(e);
        }
    }

    private void checkOwner(Admin client) throws ExecutionException, InterruptedException {
        if (installation != null && System.nanoTime() - nextOwnerCheckAt >= 0) {
            topics.ensurePermanent(client, owner.topicName());
            owner.claim(installation.id());
            ownsTopics = true;
            nextOwnerCheckAt = System.nanoTime() + BETWEEN_OWNER_CHECKS.toNanos();
        }
    }

    private void noteFailure(Exception failure) {
        OutageException outage = KafkaErrors.asOutage(failure);
        // A cause that needs the operator stays on show for a while, though a later probe merely times out.
        boolean isNews = outage.needsOperator()
                && (failures == 0 || !Objects.equals(outage.getMessage(), lastFailure.getMessage()));
        int count = failures + 1;
        if (isNews || failures == 0 || count % FAILURES_PER_WARNING == 0) {
            lastFailure = outage;
        }
        failures = count;
        if (count >= FAILURES_TO_BE_DOWN) {
            members = Map.of();
        }
        if (isNews || count % FAILURES_PER_WARNING == FAILURES_TO_BE_DOWN + 1) {
            LOG.warnf("%s %s", outage.getMessage(), KafkaErrors.detail(failure));
        }
    }

    private Map<Topic, Collection<MemberDescription>> describeGroups(Admin client)
            throws ExecutionException, InterruptedException {
        Map<Topic, Collection<MemberDescription>> found = new EnumMap<>(Topic.class);
        List<Topic> wanted = List.copyOf(watched);
        var groups = client.describeClassicGroups(wanted.stream()
                        .map(topic -> topic.consumerGroup(prefix))
                        .toList())
                .describedGroups();
        for (Topic topic : wanted) {
            try {
                found.put(
                        topic,
                        Objects.requireNonNull(groups.get(topic.consumerGroup(prefix)))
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
