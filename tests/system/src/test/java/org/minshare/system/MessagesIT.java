package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertProblem;
import static org.minshare.system.support.Answers.assertState;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.harness.Gateway;
import org.minshare.harness.KafkaClients;
import org.minshare.system.support.Eventually;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Message;
import org.minshare.system.support.Stack;

/** Messages that are broken, repeated or late. */
@Order(3)
@ExtendWith(Stack.Shared.class)
class MessagesIT {
    private final Gateway gateway;
    private final KafkaClients kafka;

    MessagesIT(Stack stack) throws IOException {
        gateway = stack.gateway();
        kafka = stack.up().kafka();
    }

    @ParameterizedTest
    @CsvSource({
        Message.TASKS + ", not JSON",
        Message.GRAPHS + ", {\"version\":999}",
        Message.VERDICTS + ", {\"version\":1}"
    })
    void anUnreadableMessageFailsItsJobAndNoOther(String topic, String value) throws Exception {
        String victim = gateway.submit(Instances.endless(1).toString());
        String bystander = gateway.submit(Instances.endless(2).toString());
        String key = victim + "/0/1";
        Message.sendAll(kafka, List.of(new Message(topic, key, value)));

        JsonNode failed = gateway.await(victim);
        assertState(failed, "failed");
        assertThat(failed.path("error").asText()).contains("can't be read");
        assertThat(Message.readAll(kafka, Message.DEAD_LETTERS))
                .contains(new Message(Message.DEAD_LETTERS, key, value));
        assertState(gateway.cancel(bystander), "cancelled");
        assertState(gateway.solve(Instances.small(1).toString()), "done");
    }

    @Test
    void aMessageOfNoJobBlocksNothing() throws Exception {
        Message.sendAll(kafka, List.of(new Message(Message.INSTANCES, "nobody", "junk")));
        Eventually.holds(
                "it is a dead letter",
                () -> Message.readAll(kafka, Message.DEAD_LETTERS)
                        .contains(new Message(Message.DEAD_LETTERS, "nobody", "junk")));
        assertState(gateway.solve(Instances.small(2).toString()), "done");
    }

    @Test
    void repeatedMessagesNeitherChangeAJobNorReviveADeletedOne() throws Exception {
        JsonNode kept = gateway.solve(Instances.unrelated(5, 6, 1).toString());
        String keptId = kept.path("id").asText();
        String deletedId =
                gateway.solve(Instances.small(3).toString()).path("id").asText();
        gateway.delete("/v1/jobs/" + deletedId).expect(204);
        List<Message> again = new ArrayList<>();
        for (String topic : List.of(Message.INSTANCES, Message.TASKS, Message.GRAPHS, Message.VERDICTS)) {
            Message.readAll(kafka, topic).stream()
                    .filter(message ->
                            message.key().startsWith(keptId) || message.key().startsWith(deletedId))
                    .forEach(again::add);
        }
        assertThat(again).hasSizeGreaterThanOrEqualTo(8);
        Collections.shuffle(again, new Random(1));
        Message.sendAll(kafka, again);
        Message.awaitConsumed(kafka);

        assertThat(gateway.job(keptId)).isEqualTo(kept);
        assertProblem(gateway.get("/v1/jobs/" + deletedId), 404);
    }
}
