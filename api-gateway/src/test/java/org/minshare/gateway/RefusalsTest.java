package org.minshare.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.input.Limits;

@QuarkusTest
@QuarkusTestResource(Backend.class)
class RefusalsTest extends Caller {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST | /v1/jobs                      | ``                                    | 400 | empty
            POST | /v1/jobs                      | [[1,2],[3]]                           | 400 | values
            POST | /v1/jobs                      | [[1,"two"]]                           | 400 | two
            POST | /v1/jobs                      | [[1e999999999]]                       | 400 | 40
            POST | /v1/jobs                      | {"values":[[1]],"fairnes":"none"}     | 400 | "fairness"
            POST | /v1/jobs                      | {"values":[[1]],"name":"a\\u0000b"}   | 400 | name
            POST | /v1/jobs?timeLimitSecs=5      | [[1]]                                 | 400 | "timeLimitSeconds"
            POST | /v1/jobs?fairness=fair        | [[1]]                                 | 400 | envy-free
            POST | /v1/verify                    | [[1]]                                 | 400 | allocation
            GET  | /v1/jobs?staet=done           | ``                                    | 400 | "state"
            GET  | /v1/jobs?limit=1&limit=2      | ``                                    | 400 | once
            GET  | /v1/jobs/mine                 | ``                                    | 404 | "mine"
            GET  | /v1/nothing                   | ``                                    | 404 | /v1/nothing
            GET  | /internal/jobs                | ``                                    | 404 | /internal/jobs
            PUT  | /v1/jobs                      | [[1]]                                 | 405 | POST, GET
            POST | /                             | [[1]]                                 | 405 | GET
            """)
    void aBadRequestGetsAProblemAndGoesNoFurther(String method, String target, String body, int status, String detail) {
        assertProblem(call(method, target, body), status, detail);

        assertThat(kafka.published).isEmpty();
        assertThat(backend.targets).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Accept,           text/html,           406, application/json",
        "Content-Type,     multipart/form-data, 415, --data-binary",
        "Content-Encoding, gzip,                415, gzip"
    })
    void aBadHeaderIsNamed(String header, String value, int status, String detail) {
        assertProblem(call("POST", "/v1/jobs", INSTANCE, header, value), status, detail);
    }

    @Test
    void whatIsTooLongOrTooDeepIsRefusedByItsLimit() {
        assertProblem(call("POST", "/v1/jobs", "{\"metadata\":" + "[".repeat(5000)), 400, "32");
        assertProblem(call("POST", "/v1/jobs", "[" + "[1],".repeat(64) + "[1]]"), 400, "64 agents");
        assertProblem(call("POST", "/v1/jobs?name=" + "n".repeat(1001), INSTANCE), 400, "1,000");
        assertProblem(call("POST", "/v1/jobs", INSTANCE, "Idempotency-Key", "k".repeat(256)), 400, "255");
    }

    @Test
    void aBodyDeclaredTooLargeIsRefusedBeforeItIsSent() throws IOException {
        String length = "Content-Length: " + (Limits.INPUT_BYTES + 1);

        assertThat(raw("POST /v1/jobs", "Host: localhost", length, "Expect: 100-continue"))
                .startsWith("HTTP/1.1 413")
                .contains("16 MB");
    }

    @Test
    void aBodyThatNeverEndsIsRefusedAtTheLimitAndFreesItsMemory() throws IOException {
        byte[] chunk = ("10000\r\n" + " ".repeat(0x10000) + "\r\n").getBytes(UTF_8);
        try (Socket socket = open("POST /v1/jobs", "Host: localhost", "Transfer-Encoding: chunked")) {
            for (long sent = 0; sent <= Limits.INPUT_BYTES; sent += 0x10000) {
                socket.getOutputStream().write(chunk);
            }
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }

        String atTheLimit = INSTANCE + " ".repeat(Limits.INPUT_BYTES - INSTANCE.length());
        assertThat(call("POST", "/v1/read", atTheLimit).statusCode()).isEqualTo(200);
    }

    @Test
    void aBodyThatStallsIsRefusedWhileOthersAreServed() throws IOException {
        try (Socket stalled = open("POST /v1/jobs", "Host: localhost", "Content-Length: " + Limits.INPUT_BYTES)) {
            stalled.getOutputStream().write(new byte[1 << 17]);

            assertThat(call("POST", "/v1/analyze", INSTANCE).statusCode()).isEqualTo(200);
            assertThat(stalled.getInputStream().available()).isZero();
            assertThat(new String(stalled.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 408");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/jobs?name=100%", "/v1/jobs/%zz"})
    void aMalformedEscapeIsAProblemToo(String target) throws IOException {
        assertThat(raw("GET " + target, "Host: localhost"))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json");
    }
}
