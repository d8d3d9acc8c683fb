package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertProblem;
import static org.minshare.system.support.Answers.assertState;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.harness.Gateway;
import org.minshare.harness.Reply;
import org.minshare.local.process.Signal;
import org.minshare.system.support.Eventually;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Stack;

/** What clients see while Kafka or PostgreSQL is down. */
@Order(4)
@ExtendWith(Stack.Shared.class)
class OutageIT {
    private final Stack stack;
    private final Gateway gateway;

    OutageIT(Stack stack) {
        this.stack = stack;
        this.gateway = stack.gateway();
    }

    @ParameterizedTest
    @CsvSource({"postgres, 503", "kafka, 200"})
    void answers503AndResumesByItself(String server, int statusOfARead) throws Exception {
        String earlier = gateway.solve(Instances.small(1).toString()).path("id").asText();
        String instance = Instances.small(2).put("name", "without-" + server).toString();
        ProcessHandle supervisor = stack.up().process().toHandle();
        ProcessHandle victim = stack.child(server);
        Signal.STOP.send(supervisor); // so that the outage lasts
        try {
            List<ProcessHandle> backends = victim.descendants().toList();
            Signal.KILL.send(victim);
            backends.forEach(Signal.KILL::send);

            Reply refusal = gateway.post("/v1/jobs", instance, "Idempotency-Key", server);
            assertProblem(refusal, 503);
            assertThat(refusal.header("Retry-After")).matches("[0-9]+");
            assertThat(gateway.get("/v1/jobs/" + earlier).status()).isEqualTo(statusOfARead);
            Eventually.holds(
                    "the gateway takes no jobs",
                    () -> gateway.get("/q/health/group/submissions").status() == 503);
            // It stays in its load balancer for as long as it can serve reads.
            assertThat(gateway.get("/q/health/ready").status()).isEqualTo(statusOfARead);
            assertThat(gateway.get("/q/health/live").status()).isEqualTo(200);
        } finally {
            Signal.CONT.send(supervisor);
        }

        stack.awaitHealthy();
        Eventually.holds(
                "the retry is accepted",
                () -> gateway.post("/v1/jobs", instance, "Idempotency-Key", server)
                                .status()
                        == 202);
        List<JsonNode> stored = gateway.list("name=without-" + server);
        assertThat(stored).hasSize(1);
        assertState(gateway.await(stored.get(0).path("id").asText()), "done");
    }
}
