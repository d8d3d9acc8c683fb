package org.minshare.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.minshare.gateway.access.Access;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.access.PublicUrl;
import org.minshare.gateway.access.UnknownSecretException;
import org.minshare.gateway.request.SmallBodies;
import org.minshare.service.http.Endpoint;

/** What every route that takes a secret in place of an API key has in common. */
@QuarkusTest
@QuarkusTestResource(Backend.class)
class SecretsTest extends Caller {
    private static final String RIGHT = "the-one-right-secret";

    /** Gives a link to whoever knows the secret. */
    @Singleton
    static class SecretRoute {
        void install(@Observes Router router, Guard guard, SmallBodies bodies, PublicUrl url) {
            Endpoint link = context -> bodies.read(context)
                    .compose(body -> Guard.secret(context).equals(RIGHT)
                            ? context.end(url.resolve(context, "/page#token"))
                            : Future.failedFuture(new UnknownSecretException()));
            router.put("/secret").handler(Endpoint.handler(guard.protect(Access.BALLOT_SECRET, link)));
        }
    }

    @Test
    void theRightSecretNeedsNoKeyAndItsAnswerIsNotKept() {
        HttpResponse<String> answer = put(RIGHT, "");

        assertThat(answer.body()).isEqualTo("http://" + gateway.getAuthority() + "/page#token");
        assertThat(answer.headers().allValues("Cache-Control")).containsExactly("no-store");
        assertThat(answer.headers().allValues("Referrer-Policy")).containsExactly("no-referrer");
    }

    @Test
    void aKeyIsNoSecretAndASecretIsNoKey() {
        HttpResponse<String> refusal = call("PUT", "/secret", "");

        assertProblem(refusal, 401, "opens nothing");
        assertThat(refusal.body()).doesNotContain("alice");
        assertProblem(call("PUT", "/secret", "", "Authorization", "Basic nothing"), 401, "no secret");
        assertProblem(call("GET", "/v1/jobs", "", "Authorization", "Bearer " + RIGHT), 401, "API key");
    }

    /** A 429 is given only while other refusals are being held back, so it shows the delay without a clock. */
    @Test
    void wrongSecretsAreHeldBackAndThenTurnedAwayWhileTheRightOneGetsIn() {
        List<CompletableFuture<HttpResponse<String>>> guesses = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> put("a-guess", ""), work -> new Thread(work).start()))
                .limit(200)
                .toList();
        CompletableFuture.anyOf(guesses.toArray(CompletableFuture<?>[]::new)).join();

        assertThat(put(RIGHT, "").statusCode()).isEqualTo(200);
        assertThat(guesses.stream().map(guess -> guess.join().statusCode())).containsOnly(401, 429);
        assertThat(put("a-later-guess", "").statusCode()).isEqualTo(401);
    }

    @Test
    void aBodyIsBoundedWhetherOrNotItsLengthIsDeclared() throws IOException {
        assertThat(put(RIGHT, " ".repeat(256 * 1024)).statusCode()).isEqualTo(200);
        assertProblem(put(RIGHT, " ".repeat(256 * 1024 + 1)), 413, "256 KB");

        try (var socket = open("PUT /secret", "Host: localhost", "Transfer-Encoding: chunked")) {
            socket.getOutputStream().write(("40001\r\n" + " ".repeat(0x40001) + "\r\n").getBytes(UTF_8));
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 413");
        }
    }

    private HttpResponse<String> put(String secret, String body) {
        return call("PUT", "/secret", body, "Authorization", "Bearer " + secret);
    }
}
