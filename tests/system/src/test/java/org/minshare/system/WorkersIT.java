package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertDone;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.minshare.harness.Gateway;
import org.minshare.system.support.Answers;
import org.minshare.system.support.Eventually;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Message;
import org.minshare.system.support.Stack;

/** How work reaches the enumerators and the workers. */
@Order(2)
@ExtendWith(Stack.Shared.class)
class WorkersIT {
    private static final String NODES = "minshare_searched_nodes_total";

    private final Stack stack;
    private final Gateway gateway;

    WorkersIT(Stack stack) {
        this.stack = stack;
        gateway = stack.gateway();
    }

    @Test
    void everyEnumeratorAndWorkerSearchesOneLongJob() throws Exception {
        Map<String, Double> before = new HashMap<>();
        for (String name : Stack.CHILDREN) {
            if (name.startsWith("enumerator") || name.startsWith("lp-worker")) {
                before.put(name, stack.service(name).metric(NODES));
            }
        }
        assertThat(before).hasSize(4);

        String job = gateway.submit(Instances.endless(1).toString());
        try {
            for (String name : before.keySet()) {
                Eventually.holds(name + " searches", () -> stack.service(name).metric(NODES) > before.get(name));
            }
        } finally {
            gateway.delete("/v1/jobs/" + job);
        }
    }

    /** Left to its default, a consumer would notice only after the wait here has given up. */
    @Test
    void anAddedPartitionIsTakenUp() throws Exception {
        String group = "minshare-lp-workers";
        try (Admin admin = stack.up().kafka().admin()) {
            int partitions = 1
                    + admin.describeTopics(List.of(Message.GRAPHS))
                            .allTopicNames()
                            .get()
                            .get(Message.GRAPHS)
                            .partitions()
                            .size();

            admin.createPartitions(Map.of(Message.GRAPHS, NewPartitions.increaseTo(partitions)))
                    .all()
                    .get();

            Eventually.holds(
                    "the workers have all partitions",
                    () -> partitions
                            == admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                                    .mapToInt(member -> member.assignment()
                                            .topicPartitions()
                                            .size())
                                    .sum());
        }
    }

    /** Under max-nash a verdict carries a price for each object, which long values make long. */
    @Test
    void anInstanceAndAVerdictBeyondTheBrokersLimitTravelInParts() throws Exception {
        ObjectNode instance = Instances.unrelated(2, 14_000, 1)
                .put("fairness", "max-nash")
                .put("tieBreak", "first")
                .put("metadata", "x".repeat(2 << 20));
        Random random = new Random(1);
        for (JsonNode row : instance.path("values")) {
            for (int object = 0; object < row.size(); object++) {
                ((ArrayNode) row).set(object, new BigInteger(128, random));
            }
        }

        JsonNode job = gateway.solve(instance.toString());

        assertDone(job, Answers.ofSolve(List.of(instance)).get(0));
        String id = job.path("id").asText();
        for (String topic : List.of(Message.INSTANCES, Message.VERDICTS)) {
            List<Integer> sizes = Message.readAll(stack.up().kafka(), topic).stream()
                    .filter(message -> message.key().startsWith(id))
                    .map(message -> message.value().length())
                    .toList();
            assertThat(sizes)
                    .as(topic)
                    .hasSizeGreaterThan(1)
                    .allMatch(size -> size < 1_000_000)
                    .anyMatch(size -> size > 750_000);
        }
        gateway.delete("/v1/jobs/" + id).expect(204);
    }
}
