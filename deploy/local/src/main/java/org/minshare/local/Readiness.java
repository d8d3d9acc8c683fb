package org.minshare.local;

import static java.net.HttpURLConnection.HTTP_ACCEPTED;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.minshare.local.process.OwnerMark;

/** Finds out whether the services can take a job. */
final class Readiness {
    private static final String OWNER_HEADER = "Minshare-Up";
    private static final String READY_PATH = "/q/health/ready";
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TRIAL_WAIT_SECONDS = 15;

    /** It needs two sharings, so it exercises the search, the LP solver and the certificate. */
    private static final String TRIAL =
            "{\"name\":\"minshare up: trial\",\"values\":[[10,18,1,1],[10,18,1,1],[10,10,5,5]]}";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final OwnerMark mark;

    Readiness(OwnerMark mark) {
        this.mark = mark;
    }

    /** Makes a service sign its health report, in case another program has won the race for its port. */
    static List<String> identifyingOptions(OwnerMark mark) {
        String header = "-Dquarkus.http.header." + OWNER_HEADER;
        return List.of(header + ".value=" + mark.id(), header + ".path=" + READY_PATH);
    }

    boolean isReady(URI service) throws InterruptedException {
        return send(HttpRequest.newBuilder(service.resolve(READY_PATH)))
                .filter(response -> response.statusCode() == HTTP_OK)
                .flatMap(response -> response.headers().firstValue(OWNER_HEADER))
                .equals(Optional.of(mark.id()));
    }

    /**
     * Sends a small job through, and deletes it. That also spares the user's first job the loading of classes. A full
     * or long queue of earlier jobs counts as a working system.
     */
    boolean passesAJob(URI gateway) throws InterruptedException {
        Optional<HttpResponse<Void>> answer = send(authorized(gateway.resolve("/v1/jobs"))
                .header("Content-Type", "application/json")
                .header("Prefer", "wait=" + TRIAL_WAIT_SECONDS)
                // If a kill leaves the job behind, the next start gets the same one and deletes it.
                .header("Idempotency-Key", "minshare-up-trial")
                .POST(BodyPublishers.ofString(TRIAL)));
        int status = answer.map(HttpResponse::statusCode).orElse(0);
        if (status != HTTP_OK && status != HTTP_ACCEPTED) {
            return status == TOO_MANY_REQUESTS;
        }
        String job = answer.orElseThrow().headers().firstValue("Location").orElseThrow();
        return send(authorized(gateway.resolve(job)).DELETE())
                .filter(response -> response.statusCode() == HTTP_NO_CONTENT || response.statusCode() == HTTP_NOT_FOUND)
                .isPresent();
    }

    /** With the first of the keys, each of which is {@code KEY} or {@code owner:KEY}, if the gateway has any. */
    private static HttpRequest.Builder authorized(URI uri) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri);
        String first = System.getenv().getOrDefault("MINSHARE_API_KEYS", "").split(",", -1)[0];
        String key = first.substring(first.indexOf(':') + 1).strip();
        return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
    }

    private Optional<HttpResponse<Void>> send(HttpRequest.Builder request) throws InterruptedException {
        try {
            request.timeout(Duration.ofSeconds(2L * TRIAL_WAIT_SECONDS));
            return Optional.of(http.send(request.build(), BodyHandlers.discarding()));
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }
}
