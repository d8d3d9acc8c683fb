package org.minshare.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The client against scripted replies, which a real gateway can't be made to give on cue. */
class RemoteTest {
    private static final String INSTANCE = "{\"values\":[[3,1],[3,1]]}";

    private record Reply(int status, String body) {}

    private record Request(String line, String idempotencyKey, String authorization) {}

    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String url;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        url = "http://localhost:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(new Request(
                exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                exchange.getRequestHeaders().getFirst("Idempotency-Key"),
                exchange.getRequestHeaders().getFirst("Authorization")));
        Reply reply = replies.remove();
        exchange.getResponseHeaders().add("Retry-After", "0");
        exchange.sendResponseHeaders(reply.status(), reply.body().isEmpty() ? -1 : 0);
        if (!reply.body().isEmpty()) {
            exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
        }
        exchange.close();
    }

    private static String job(String state, String result) {
        return "{\"id\":\"j1\",\"name\":null,\"state\":\"%s\",\"instance\":%s,\"result\":%s}"
                .formatted(state, INSTANCE, result);
    }

    private static String solved() {
        return Run.of(INSTANCE, "solve", "-", "--format", "json").out();
    }

    @Test
    void repeatsOneSubmissionWhileTheServerIsBusyAndPrintsWhatSolveWould() {
        replies.addAll(List.of(
                new Reply(503, "{}"),
                new Reply(429, "{}"),
                new Reply(202, job("queued", "null")),
                new Reply(200, job("done", solved()))));

        Run run = Run.of(Map.of("MINSHARE_API_KEY", "made-up-key"), INSTANCE, "solve", "-", "--server", url + "/");

        assertThat(run.out()).isEqualTo(Run.of(INSTANCE, "solve", "-").out());
        assertThat(requests.subList(0, 3)).containsOnly(requests.get(0));
        assertThat(requests.get(0).idempotencyKey()).isNotBlank();
        assertThat(requests.get(3)).isEqualTo(new Request("GET /v1/jobs/j1", null, "Bearer made-up-key"));
    }

    @Test
    void listsAndShowsJobs() {
        replies.add(new Reply(200, "{\"jobs\":[" + job("done", solved()) + "],\"nextPageToken\":\"t2\"}"));
        replies.add(new Reply(200, job("done", solved())));

        assertThat(Run.of("", "jobs", "--server", url, "--name", "a&b c").out())
                .containsPattern("j1 +done +optimal +1")
                .contains("--page-token t2");
        assertThat(Run.of("", "jobs", "../j1", "--server", url).out()).contains("done.", "Agent 1 gets");
        assertThat(requests)
                .extracting(Request::line)
                .containsExactly("GET /v1/jobs?name=a%26b%20c", "GET /v1/jobs/%2E%2E%2Fj1");
    }

    @Test
    void cancelsAndDeletesAJob() {
        replies.addAll(List.of(
                new Reply(200, job("cancelled", solved())),
                new Reply(204, ""),
                new Reply(404, "{\"detail\":\"No such job.\"}")));

        assertThat(Run.of("", "jobs", "j1", "--cancel", "--server", url).out()).contains("cancelled.", "Agent 1 gets");
        assertThat(Run.of("", "jobs", "j1", "--delete", "--server", url))
                .isEqualTo(new Run(0, "", "minshare: Deleted job j1.\n"));
        assertThat(Run.of("", "jobs", "j1", "--delete", "--server", url).status())
                .isEqualTo(2);
        assertThat(Run.of("", "jobs", "j1", "--cancel", "--delete", "--server", url)
                        .err())
                .contains("not both");
        assertThat(Run.of("", "jobs", "--cancel", "--server", url).err()).contains("need the ID");
        assertThat(requests)
                .extracting(Request::line)
                .containsExactly("POST /v1/jobs/j1/cancel", "DELETE /v1/jobs/j1", "DELETE /v1/jobs/j1");
    }

    @Test
    void eachFailureHasItsStatusAndItsCause() {
        replies.addAll(List.of(
                new Reply(404, "{\"detail\":\"No such job.\"}"),
                new Reply(401, "{}"),
                new Reply(200, "<html>"),
                new Reply(200, job("failed", "null"))));

        assertThat(Run.of("", "jobs", "x", "--server", url)).isEqualTo(new Run(2, "", "minshare: No such job.\n"));
        assertFails(Run.of("", "jobs", "--server", url), "MINSHARE_API_KEY");
        assertFails(Run.of("", "jobs", "--server", url), "not that of a minshare gateway");
        assertFails(Run.of(INSTANCE, "solve", "-", "--server", url), "its state is failed");
        server.stop(0);
        assertFails(Run.of(INSTANCE, "solve", "-", "--server", url), "Can't reach " + url);
    }

    private static void assertFails(Run run, String cause) {
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(cause);
    }
}
