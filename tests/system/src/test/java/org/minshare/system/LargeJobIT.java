package org.minshare.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.minshare.harness.Gateway;
import org.minshare.system.support.Answers;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Stack;

/** An instance near the limit on size, whose values have 39 digits, with small jobs beside it. Nothing is timed. */
@Order(1)
@Tag("slow")
@ExtendWith(Stack.Shared.class)
class LargeJobIT {
    private static final int AGENTS = 64;
    private static final int OBJECTS = 6200;
    private static final BigInteger LEAST_VALUE = BigInteger.TEN.pow(38);

    private final Gateway gateway;
    private final Random random = new Random(1);

    LargeJobIT(Stack stack) {
        gateway = stack.gateway();
    }

    @Test
    void isStoredExactlyAndNoSmallJobIsRefusedMeanwhile() throws Exception {
        String values = Stream.generate(this::row).limit(AGENTS).collect(joining(",", "[", "]"));
        FutureTask<JsonNode> large =
                new FutureTask<>(() -> gateway.solve("{\"timeLimitSeconds\":1,\"values\":" + values + "}"));
        new Thread(large).start();

        int smallJobs = 0;
        while (!large.isDone()) {
            Answers.assertState(gateway.solve(Instances.small(smallJobs++).toString()), "done");
            Thread.sleep(200);
        }

        JsonNode job = large.get();
        gateway.delete("/v1/jobs/" + job.path("id").asText()).expect(204);
        Answers.assertState(job, "done");
        // Long numbers come back as strings. A failure must not print all of them.
        assertThat(job.at("/instance/values").toString().replace("\"", "").equals(values))
                .as("the values are those that were sent")
                .isTrue();
        assertThat(smallJobs).isGreaterThan(1);
    }

    private String row() {
        return Stream.generate(
                        () -> LEAST_VALUE.add(new BigInteger(128, random)).toString())
                .limit(OBJECTS)
                .collect(joining(",", "[", "]"));
    }
}
