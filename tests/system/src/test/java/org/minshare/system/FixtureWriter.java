package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.harness.Gateway;
import org.minshare.harness.KafkaClients;
import org.minshare.local.Service;
import org.minshare.system.support.Deployment;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Message;
import org.minshare.system.support.SqlDump;

/** Writes this release's fixture. Only the profile {@code write-fixtures} runs it. */
class FixtureWriter {
    private static final String UNREADABLE = "unreadable";

    @Test
    void writesAJobInEachState(@TempDir Path directory) throws Exception {
        try (Deployment deployment = new Deployment(directory)) {
            deployment.startServices(1);
            Gateway gateway = deployment.clients(Service.GATEWAY).get(0).withKey(Deployment.ALICE_KEY);
            KafkaClients kafka = deployment.kafka();

            gateway.await(gateway.submit(Fixture.KEYED_BODY, "Idempotency-Key", Fixture.IDEMPOTENCY_KEY));
            gateway.solve("{\"values\":[[1],[1]],\"indivisible\":[\"Object 1\"],\"metadata\":{\"case\":[1,\"é\"]}}");
            gateway.solve(
                    Instances.unrelated(3, 4, 1).put("fairness", "max-nash").toString());

            // With no worker, these stay where the enumerator leaves them.
            deployment.stopFirst(Service.WORKER);
            gateway.cancel(gateway.submit(Instances.small(1).toString()));
            String failed = gateway.submit(Instances.small(2).toString());
            Message.sendAll(kafka, List.of(new Message(Message.VERDICTS, failed + "/0/1", UNREADABLE)));
            gateway.await(failed);
            gateway.submit(Instances.unrelated(5, 6, 3).toString());

            List<JsonNode> jobs = new ArrayList<>();
            for (JsonNode job : gateway.list("limit=500")) {
                jobs.add(gateway.job(job.path("id").asText()));
            }
            String database;
            try (Connection sql = deployment.connectToDatabase()) {
                database = SqlDump.of(sql);
            }
            gateway.submit(Instances.small(4).put("name", Fixture.IN_FLIGHT).toString());
            List<Message> messages = Stream.of(Message.INSTANCES, Message.TASKS, Message.GRAPHS, Message.VERDICTS)
                    .flatMap(topic -> Message.readAll(kafka, topic).stream())
                    .filter(message -> !message.value().equals(UNREADABLE))
                    .toList();

            assertThat(jobs).extracting(job -> job.path("state").asText()).contains("done", "cancelled", "failed");
            assertThat(messages).extracting(Message::topic).contains(Message.GRAPHS, Message.VERDICTS);
            new Fixture(database, messages, jobs)
                    .write(Fixture.RELEASES.resolve(System.getProperty("minshare.version")));
        }
    }
}
