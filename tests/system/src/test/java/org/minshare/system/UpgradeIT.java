package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertDone;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minshare.harness.Gateway;
import org.minshare.local.Service;
import org.minshare.system.support.Answers;
import org.minshare.system.support.Deployment;
import org.minshare.system.support.Eventually;
import org.minshare.system.support.Message;

/** This build must open the database and the messages of every release. Never change a released fixture. */
class UpgradeIT {
    static List<Path> releases() throws IOException {
        try (Stream<Path> releases = Files.list(Fixture.RELEASES)) {
            return releases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void keepsEndedJobsAndFinishesTheRest(Path release, @TempDir Path directory) throws Exception {
        Fixture fixture = Fixture.read(release);
        try (Deployment deployment = new Deployment(directory)) {
            try (Connection sql = deployment.connectToDatabase();
                    Statement statement = sql.createStatement()) {
                statement.execute(fixture.database());
            }
            deployment.startServices(1);
            Message.sendAll(deployment.kafka(), fixture.messages());
            Gateway gateway = deployment.clients(Service.GATEWAY).get(0).withKey(Deployment.ALICE_KEY);

            Eventually.holds(
                    "the job in flight arrives",
                    () -> !gateway.list("name=" + Fixture.IN_FLIGHT).isEmpty());
            List<JsonNode> unfinished = new ArrayList<>(gateway.list("name=" + Fixture.IN_FLIGHT));
            fixture.jobs().stream().filter(job -> !job.hasNonNull("finishedAt")).forEach(unfinished::add);
            assertThat(unfinished).hasSizeGreaterThan(1);
            for (JsonNode job : unfinished) {
                JsonNode ended = gateway.await(job.path("id").asText());
                assertDone(
                        ended, Answers.ofSolve(List.of(ended.path("instance"))).get(0));
            }

            Message.awaitConsumed(deployment.kafka());
            assertThat(Message.readAll(deployment.kafka(), Message.DEAD_LETTERS))
                    .isEmpty();
            for (JsonNode job : fixture.jobs()) {
                if (job.hasNonNull("finishedAt")) {
                    assertHolds(gateway.job(job.path("id").asText()), job, "");
                }
            }
            gateway.submit(Fixture.KEYED_BODY, "Idempotency-Key", Fixture.IDEMPOTENCY_KEY);
            assertThat(gateway.list("limit=500")).hasSize(fixture.jobs().size() + 1);
        }
    }

    /** A later release may add fields, and must keep those that were there. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(path).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), path + "/" + i));
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }
}
