package org.minshare.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.gateway.Backend.Answer;
import org.minshare.gateway.access.Access;
import org.minshare.gateway.route.Route;
import org.minshare.gateway.route.RouteTable;

@QuarkusTest
@QuarkusTestResource(Backend.class)
class AccessTest extends Caller {
    @Inject
    RouteTable table;

    @Test
    void everyRouteNeedsAKnownKey() {
        for (Route route : table.routes()) {
            if (route.access() != Access.API_KEY) {
                continue;
            }
            String path = route.path().replace(":id", Backend.JOB);
            for (String authorization : List.of("Basic nothing", "Bearer a-key-that-nobody-has")) {
                HttpResponse<String> refusal = call(route.method().name(), path, "", "Authorization", authorization);

                assertProblem(refusal, 401, "API key");
                assertThat(refusal.headers().firstValue("WWW-Authenticate")).contains("Bearer");
                assertThat(refusal.body()).doesNotContain("nobody");
            }
        }
        assertThat(backend.targets).isEmpty();
    }

    @Test
    void eachKeyActsForItsOwnOwnerWhateverTheRequestClaims() {
        backend.willAnswer(Answer.job(1, "done"), Answer.job(1, "done"), Answer.job(1, "done"));

        call("GET", JOB, "");
        String alice = backend.owners.get(0);
        call("GET", JOB, "", "Authorization", "Bearer the-only-key-of-bob", "Minshare-Owner", alice);
        call("GET", JOB, "", "Authorization", "Basic nothing", "X-API-Key", "the-only-key-of-bob");

        assertThat(backend.owners.get(1))
                .isEqualTo(backend.owners.get(2))
                .isNotEqualTo(alice)
                .doesNotContain("bob");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,         http://localhost:8080,  200",
        "[::1]:8080,             http://[::1]:8080,      200",
        "estate.example,         https://estate.example, 200",
        "127.0.0.1:8080,         https://estate.example, 200",
        "other.example,          http://other.example,   403",
        "localhost.other.example,,                       403",
        "127.0.0.1.other.example,,                       403",
        "localhost:8080,         http://other.example,   403",
        "localhost:8080,         http://localhost:3000,  403",
        "localhost:8080,         null,                   403"
    })
    void aForeignHostOrOriginIsRefusedEverywhere(String host, String origin, int status) throws IOException {
        for (String path : List.of("/", "/q/openapi", "/q/metrics")) {
            assertThat(raw("GET " + path, "Host: " + host, origin == null ? "Accept: */*" : "Origin: " + origin))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @CsvSource({"same-origin, 200", "same-site, 403", "cross-site, 403"})
    void aHiddenOriginIsTakenOnlyIfTheBrowserSaysThatItIsOurOwn(String site, int status) throws IOException {
        assertThat(raw("GET /", "Host: localhost", "Origin: null", "Sec-Fetch-Site: " + site))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void thePageNeedsNoKeyAndLoadsNothingFromElsewhere() {
        HttpResponse<String> page = call("GET", "/", "", "Authorization", "Basic nothing");

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(page.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
        assertThat(page.headers().allValues("Cache-Control")).containsExactly("no-cache");
        assertThat(call("POST", "/v1/analyze", INSTANCE).headers().allValues("Cache-Control"))
                .containsExactly("no-store");
    }
}
