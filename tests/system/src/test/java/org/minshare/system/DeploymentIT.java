package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertDone;
import static org.minshare.system.support.Answers.assertProblem;
import static org.minshare.system.support.Answers.assertState;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.harness.Gateway;
import org.minshare.harness.Launcher;
import org.minshare.harness.Reply;
import org.minshare.local.Service;
import org.minshare.local.process.Ports;
import org.minshare.system.support.Answers;
import org.minshare.system.support.Deployment;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Logs;
import org.minshare.system.support.SharedDeployment;

/** The compose file's configuration, with two gateways, two results services and API keys. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(9)
@Tag("slow")
@ExtendWith(SharedDeployment.class)
class DeploymentIT {
    private static Deployment deployment;
    private static Gateway first;
    private static Gateway second;

    @BeforeAll
    static void start(Deployment shared) {
        deployment = shared;
        first = deployment.clients(Service.GATEWAY).get(0).withKey(Deployment.ALICE_KEY);
        second = deployment.clients(Service.GATEWAY).get(1).withKey(Deployment.ALICE_KEY);
    }

    /** This class is the deployment's last user, and takes a results service away. */
    @AfterAll
    static void stop() throws IOException {
        SharedDeployment.stop();
    }

    @Test
    void eitherGatewayServesWhatTheOtherAccepted() throws Exception {
        List<ObjectNode> instances =
                LongStream.range(0, 12).mapToObj(Instances::small).toList();
        List<JsonNode> expected = Answers.ofSolve(instances);
        for (int i = 0; i < instances.size(); i++) {
            String id = first.submit(instances.get(i).toString(), "Idempotency-Key", "job-" + i);
            assertThat(second.submit(instances.get(i).toString(), "Idempotency-Key", "job-" + i))
                    .isEqualTo(id);
            assertDone(second.await(id), expected.get(i));
        }
    }

    @Test
    void eachKeySeesOnlyItsOwnJobs() throws Exception {
        String instance = Instances.small(1).toString();
        String id = first.submit(instance, "Idempotency-Key", "mine");
        String path = "/v1/jobs/" + id;
        Gateway bob = second.withKey(Deployment.BOB_KEY);
        assertThat(bob.list("limit=500"))
                .noneMatch(job -> job.path("id").asText().equals(id));
        for (Reply reply : List.of(
                bob.get(path),
                bob.get(path + "/result"),
                bob.get(path + "/events"),
                bob.post(path + "/cancel", ""),
                bob.delete(path))) {
            assertProblem(reply, 404);
        }
        assertThat(bob.submit(instance, "Idempotency-Key", "mine")).isNotEqualTo(id);
        assertState(first.await(id), "done");

        assertProblem(new Gateway(first.url()).get(path), 401);
        assertProblem(first.withKey("a-wrong-key-0123456789").get(path), 401);
        new Logs(deployment.logs())
                .assertFreeOf(
                        Deployment.ALICE_KEY,
                        Deployment.BOB_KEY,
                        "a-wrong-key",
                        Deployment.INTERNAL_TOKEN,
                        Deployment.DATABASE_PASSWORD);
    }

    @Test
    void aGatewayOffLoopbackWillNotStartWithoutKeys(@TempDir Path scratch) throws Exception {
        ProcessBuilder gateway = new ProcessBuilder(deployment.command(Service.GATEWAY, scratch));
        gateway.environment().putAll(deployment.environment(Service.GATEWAY, Ports.pickFree()));
        gateway.environment().put("QUARKUS_HTTP_HOST", "0.0.0.0");
        gateway.environment().remove("MINSHARE_API_KEYS");
        Launcher.Outcome outcome = Launcher.run(gateway, "");
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.out() + outcome.err()).contains("MINSHARE_API_KEYS").doesNotContain("Listening on");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void oneResultsServiceCarriesOnTheJobsOfTheOther() throws Exception {
        List<ObjectNode> instances = Collections.nCopies(4, Instances.medium(1));
        JsonNode expected = Answers.ofSolve(instances.subList(0, 1)).get(0);
        List<String> jobs = new ArrayList<>();
        for (ObjectNode instance : instances) {
            jobs.add(first.submit(instance.toString()));
        }
        deployment.stopFirst(Service.RESULTS);
        for (String id : jobs) {
            assertDone(second.await(id), expected);
        }
    }
}
