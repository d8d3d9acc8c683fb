package org.minshare.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        backend.willAnswer(Answer.job(1, "done"), Answer.job(1, "done"));
        HttpResponse<String> whole = call("GET", path, "");

        assertThat(raw("HEAD " + path, "Host: localhost"))
                .startsWith("HTTP/1.1 200")
                .contains(whole.headers().firstValue("Content-Type").orElseThrow())
                .endsWith("\r\n\r\n")
                .doesNotContain("done");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(call("PUT", JOB, "").headers().firstValue("Allow")).contains("GET, HEAD, DELETE");
        assertThat(call("HEAD", "/v1/verify", "").headers().firstValue("Allow")).contains("POST");
    }
}
