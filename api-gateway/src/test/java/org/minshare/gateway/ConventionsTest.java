package org.minshare.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.gateway.Backend.Answer;

/** What HTTP's standards let a client take for granted. */
@QuarkusTest
@QuarkusTestResource(Backend.class)
class ConventionsTest extends Caller {
    @ParameterizedTest
    @ValueSource(strings = {"wait=soon", "wait=-1", "wait", "wait=", "wait=1e3", "=;,\"", "handling=lenient"})
    void aPreferenceThatCannotBeReadIsIgnored(String preference) {
        backend.willAnswer(Answer.job(1, "done"));

        assertThat(call("POST", "/v1/jobs", INSTANCE, "Prefer", preference).statusCode())
                .isEqualTo(202);
    }

    @ParameterizedTest
    @ValueSource(strings = {JOB, JOB + "/events"})
    void headGivesTheHeadersOfGetAndNoBody(String path) throws IOException {
        backend.willAnswer(Answer.job(1, "done"), Answer.job(1, "running"));
        HttpResponse<String> whole = call("GET", path, "");

        assertThat(raw("HEAD " + path, "Host: localhost"))
                .startsWith("HTTP/1.1 200")
                .contains(whole.headers().firstValue("Content-Type").orElseThrow())
                .endsWith("\r\n\r\n")
                .doesNotContain("running");
    }

    @ParameterizedTest
    @CsvSource({"3, 204", "2, 200", "soon, 200"})
    void anEventSourceIsToldToStopOnlyOnceItHasSeenTheEnd(String lastSeen, int status) {
        backend.willAnswer(Answer.job(3, "done"));

        HttpResponse<String> events = call("GET", JOB + "/events", "", "Last-Event-ID", lastSeen);

        assertThat(events.statusCode()).isEqualTo(status);
        assertThat(events.body().contains("done")).isEqualTo(status == 200);
    }

    @Test
    void anEventSourceGoesOnWhileTheJobRuns() {
        backend.willAnswer(Answer.job(2, "running"), Answer.job(3, "done"));

        assertThat(call("GET", JOB + "/events", "", "Last-Event-ID", "2").body())
                .contains("running", "done");
    }

    @Test
    void anIdempotencyKeyInQuotesIsTheSameKey() {
        for (String key : List.of("a\"b", "\"a\\\"b\"", "\"a\"b\"")) {
            call("POST", "/v1/jobs", INSTANCE, "Idempotency-Key", key);
        }

        List<String> keys = kafka.published.stream()
                .map(sent -> sent.header().idempotencyKey())
                .toList();
        assertThat(keys.get(0)).isEqualTo(keys.get(1)).isNotEqualTo(keys.get(2));
        assertProblem(call("POST", "/v1/jobs", INSTANCE, "Idempotency-Key", "\"\""), 400, "0 characters");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(call("PUT", JOB, "").headers().firstValue("Allow")).contains("GET, HEAD, DELETE");
        assertThat(call("HEAD", "/v1/verify", "").headers().firstValue("Allow")).contains("POST");
    }
}
