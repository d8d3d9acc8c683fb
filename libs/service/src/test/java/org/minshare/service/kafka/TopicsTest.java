package org.minshare.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.DescribeTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.internals.KafkaFutureImpl;
import org.junit.jupiter.api.Test;
import org.minshare.messages.Topic;
import org.minshare.service.Settings;

/** A real broker refuses settings only through a plug-in, so this one is a stand-in. */
class TopicsTest {
    private final List<NewTopic> created = new ArrayList<>();

    @Test
    void aSettingThatTheBrokerRefusesIsLeftOutAndTheRetentionKept() throws Exception {
        new Topics(settings("team-a")).ensure(emptyBrokerThatRefuses("segment.ms"));

        assertThat(created).hasSize(Topic.values().length).allSatisfy(topic -> {
            assertThat(topic.name()).startsWith("team-a.");
            assertThat(topic.configs()).containsOnlyKeys("retention.ms");
        });
    }

    @Test
    void aPrefixThatKafkaWouldRefuseIsNamed() {
        assertThatThrownBy(() -> new Topics(settings("team a"))).hasMessageContaining("MINSHARE_KAFKA_PREFIX");
    }

    private static Settings settings(String prefix) {
        Map<String, Object> values =
                Map.of("kafkaPrefix", prefix, "partitions", 2, "replicationFactor", Optional.empty());
        return (Settings) Proxy.newProxyInstance(
                Settings.class.getClassLoader(),
                new Class<?>[] {Settings.class},
                (proxy, method, arguments) -> values.get(method.getName()));
    }

    private Admin emptyBrokerThatRefuses(String setting) {
        return (Admin) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Admin.class}, (proxy, method, arguments) -> {
                    List<?> topics = (List<?>) arguments[0];
                    return method.getName().equals("createTopics")
                            ? create((NewTopic) topics.get(0), setting)
                            : describe(topics);
                });
    }

    private CreateTopicsResult create(NewTopic topic, String refused) {
        boolean accepted = !topic.configs().containsKey(refused);
        if (accepted) {
            created.add(topic);
        }
        return new CreateTopicsResult(Map.of()) {
            @Override
            public KafkaFuture<Void> all() {
                return accepted ? KafkaFuture.completedFuture(null) : failed(new PolicyViolationException(refused));
            }
        };
    }

    private static DescribeTopicsResult describe(List<?> names) {
        Map<String, KafkaFuture<TopicDescription>> found = new HashMap<>();
        names.forEach(name -> found.put((String) name, failed(new UnknownTopicOrPartitionException())));
        return new DescribeTopicsResult(null, found) {};
    }

    private static <T> KafkaFuture<T> failed(Exception cause) {
        KafkaFutureImpl<T> future = new KafkaFutureImpl<>();
        future.completeExceptionally(cause);
        return future;
    }
}
