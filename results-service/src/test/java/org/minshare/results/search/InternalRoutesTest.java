package org.minshare.results.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonObject;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.messages.Submission;
import org.minshare.messages.TaskMessage;
import org.minshare.service.api.ResultsApi.JobSnapshot;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
class InternalRoutesTest extends Rig {
    @ParameterizedTest
    @ValueSource(strings = {"Basic nothing", "Bearer not-the-token-of-these-tests"})
    void areClosedWithoutTheToken(String authorization) throws Exception {
        UUID id = submit(SMALL);
        for (String path : List.of(
                "/internal/ready",
                "/internal;x/ready",
                "/q/../internal/ready",
                "/internal/instances/" + id,
                "/x/../internal/ready")) {
            HttpRequest request = HttpRequest.newBuilder(internal.resolve(path))
                    .header("Authorization", authorization)
                    .build();
            assertThat(http.send(request, BodyHandlers.discarding()).statusCode())
                    .isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource({"GET,''", "GET,/snapshot", "GET,/result", "POST,/cancel", "DELETE,''"})
    void anothersJobLooksLikeNone(String method, String suffix) {
        UUID id = submit(SMALL);

        assertThat(send("bob", method, "jobs/" + id + suffix, "").join().statusCode())
                .isEqualTo(404);
        assertThat(new JsonObject(send("bob", "POST", "job-pages", "{}").join().body()).getJsonArray("jobs"))
                .isEmpty();
        assertThat(state(id)).isEqualTo("queued");
    }

    @Test
    void anIdempotencyKeyGivesOneJobToOneOwnerForOneBody() {
        UUID id = submit(submission(SMALL, null, "key"));

        assertThat(snapshot(confirm(submit(submission(SMALL, null, "key")))).id())
                .isEqualTo(id);
        assertThat(confirm(submit(submission("[[1]]", null, "key"))).statusCode())
                .isEqualTo(422);
        assertThat(ids("")).containsExactly(id);

        String admission = "admissions?idempotencyKey=key&bodyHash=other";
        assertThat(call("POST", admission).statusCode()).isEqualTo(422);
        assertThat(send("bob", "POST", admission, "").join().statusCode()).isEqualTo(200);
    }

    @Test
    void aFullQueueRefusesUntilAJobEnds() {
        UUID first = submit(SMALL);
        submit(SMALL);
        submit(SMALL);

        for (HttpResponse<String> refusal : List.of(call("POST", "admissions"), confirm(submit(SMALL)))) {
            assertThat(refusal.statusCode()).isEqualTo(429);
            assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
            assertThat(refusal.body()).contains("at most 3 jobs");
        }
        call("POST", "jobs/" + first + "/cancel");
        assertThat(confirm(submit(SMALL)).statusCode()).isEqualTo(200);
    }

    @Test
    void aSubmissionThatComesAfterItsRefusalMakesNoJob() {
        Submission late = submission(SMALL, null, null);

        assertThat(confirm(late.header().jobId()).statusCode()).isEqualTo(503);
        submit(late);

        assertThat(ids("")).isEmpty();
    }

    @Test
    void aWaitEndsWithTheJobOrWhenItsTimeIsOver() {
        UUID id = submit(SMALL);
        assertThat(snapshot(call("GET", "jobs/" + id + "/snapshot?waitMs=1")).ended())
                .isFalse();
        assertThat(call("GET", "jobs/" + id + "/result").statusCode()).isEqualTo(409);

        CompletableFuture<HttpResponse<String>> end = send(OWNER, "GET", "jobs/" + id + "/snapshot?waitMs=15000", "");
        CompletableFuture<HttpResponse<String>> change =
                send(OWNER, "GET", "jobs/" + id + "/snapshot?waitMs=15000&after=0", "");
        List<TaskMessage> tasks = dispatch();
        assertThat(new JsonObject(snapshot(change.join()).json()).getString("state"))
                .isEqualTo("running");
        assertThat(end).isNotDone();

        deliver(tasks.stream().map(Rig::verdict).toList());
        JsonObject done = finish(id);
        assertThat(new JsonObject(snapshot(end.join()).json())).isEqualTo(done);
        assertThat(done.fieldNames())
                .containsExactlyInAnyOrder(
                        "id name state createdAt finishedAt agentCount objectCount instance result error".split(" "));
        assertThat(call("GET", "jobs/" + id + "/result?format=TEXT").body()).contains("proved minimum", "a warning");
        assertThat(call("GET", "jobs/" + id + "/result?format=CSV").body()).contains("Agent 1,Object ");
    }

    @Test
    void aLargeInstanceIsFetchedAndDoesNotTravelWithItsTasks() {
        String large = "{\"values\":[[1,2],[2,1]],\"metadata\":\"" + "x".repeat(1 << 20) + "\"}";
        UUID id = submit(large);
        assertThat(call("POST", "receipts/" + id + "?patienceMs=15000").statusCode())
                .isEqualTo(200);

        assertThat(dispatch()).isNotEmpty().allMatch(task -> task.instance().length == 0);
        assertThat(call("GET", "instances/" + id).body()).isEqualTo(large);
        assertThat(snapshot(call("GET", "jobs/" + id + "/snapshot")).json()).isNull();
        assertThat(job(id).getJsonObject("instance")).isEqualTo(new JsonObject(large));
    }

    @Test
    void listsNewestFirstInPagesThatNewJobsDoNotShift() {
        String name = "O'Neil\"; drop table jobs; -- <b>\0é";
        UUID oldest = submit(submission(SMALL, name, null));
        finish(oldest);
        UUID middle = submit(SMALL);
        UUID newest = submit(SMALL);

        String token = new JsonObject(page("limit=2").body()).getString("nextPageToken");
        assertThat(ids("limit=2")).containsExactly(newest, middle);
        assertThat(ids("state=queued")).containsExactly(newest, middle);
        assertThat(ids("status=optimal")).containsExactly(oldest);
        assertThat(ids("name=" + URLEncoder.encode(name, UTF_8))).containsExactly(oldest);

        submit(SMALL);
        JsonObject last = new JsonObject(page("limit=2&pageToken=" + token).body());
        assertThat(last.getValue("nextPageToken")).isNull();
        assertThat(last.getJsonArray("jobs")).hasSize(1);
        JsonObject listed = last.getJsonArray("jobs").getJsonObject(0);
        assertThat(listed.getString("name")).isEqualTo(name);
        assertThat(listed.getJsonObject("result").getInteger("sharings")).isEqualTo(2);
        assertThat(listed.encode()).doesNotContain("values", "allocation");
    }

    @ParameterizedTest
    @CsvSource({
        "limit=0,from 1 to 500",
        "limit=501,from 1 to 500",
        "limit=ten,from 1 to 500",
        "state=dne,Did you mean \"done\"?",
        "status=OPTIMAL,Did you mean \"optimal\"?",
        "pageToken=abc,nextPageToken"
    })
    void refusesABadFilter(String query, String hint) {
        HttpResponse<String> refusal = page(query);

        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(new JsonObject(refusal.body()).getString("detail"))
                .startsWith(query.substring(0, query.indexOf('=')))
                .contains(hint);
    }

    @Test
    void metricsCountJobsAndTheirWork() throws Exception {
        finish(submit(SMALL));

        HttpRequest request =
                HttpRequest.newBuilder(internal.resolve("/q/metrics")).build();
        String metrics = http.send(request, BodyHandlers.ofString()).body();

        for (String name : List.of(
                "jobs_accepted_total",
                "jobs_finished_total\\{state=\"done\".?}",
                "job_queue_seconds_count",
                "nodes_total",
                "lps_total")) {
            assertThat(metrics).containsPattern("(?m)^minshare_" + name + " [1-9]");
        }
        assertThat(metrics).contains("minshare_task_retries_total", "minshare_dead_letters_total");
    }

    private HttpResponse<String> confirm(UUID submissionId) {
        return call("POST", "receipts/" + submissionId);
    }

    private static JobSnapshot snapshot(HttpResponse<String> answer) {
        return Json.decodeValue(answer.body(), JobSnapshot.class);
    }

    private HttpResponse<String> page(String query) {
        JsonObject filter = new JsonObject();
        new QueryStringDecoder("?" + query).parameters().forEach((name, values) -> filter.put(name, values.get(0)));
        return send(OWNER, "POST", "job-pages", filter.encode()).join();
    }

    private List<UUID> ids(String query) {
        return new JsonObject(page(query).body())
                .getJsonArray("jobs").stream()
                        .map(job -> UUID.fromString(((JsonObject) job).getString("id")))
                        .toList();
    }
}
