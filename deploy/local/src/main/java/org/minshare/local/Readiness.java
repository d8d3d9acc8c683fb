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
import javax.net.ssl.SSLException;
import org.minshare.local.process.OwnerMark;
import org.minshare.local.process.StartException;

/** Finds out whether the services can take a job. */
final class Readiness {
    private static final String OWNER_HEADER = "Minshare-Up";
    private static final String READY_PATH = "/q/health/ready";
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TRIAL_WAIT_SECONDS = 15;

    /** A gateway that dies in the middle of one fails it too. */
    private static final int MOST_FAILED_HANDSHAKES = 10;

    /** It needs two sharings, so it exercises the search, the LP solver and the certificate. */
    private static final String TRIAL =
            "{\"name\":\"minshare up: trial\",\"values\":[[10,18,1,1],[10,18,1,1],[10,10,5,5]]}";

    static {
        // See request().
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
    }

    private final HttpClient http;
    private final OwnerMark mark;
    private int failedHandshakes;

    Readiness(OwnerMark mark, Optional<TlsFiles> tls) {
        this.mark = mark;
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY);
        tls.ifPresent(files -> client.sslContext(files.clientContext()));
        http = client.build();
    }

    /** Makes a service sign its health report, in case another program has won the race for its port. */
    static List<String> identifyingOptions(OwnerMark mark) {
        String header = "-Dquarkus.http.header." + OWNER_HEADER;
        return List.of(header + ".value=" + mark.id(), header + ".path=" + READY_PATH);
    }

    boolean isReady(URI service) throws StartException, InterruptedException {
        return send(request(service.resolve(READY_PATH)))
                .filter(response -> response.statusCode() == HTTP_OK)
                .flatMap(response -> response.headers().firstValue(OWNER_HEADER))
                .equals(Optional.of(mark.id()));
    }

    /**
     * Sends a small job through, and deletes it. That also spares the user's first job the loading of classes. A full
     * or long queue of earlier jobs counts as a working system.
     */
    boolean passesAJob(URI gateway) throws StartException, InterruptedException {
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

    /** The gateway always accepts this name, which need not be so for the address that it listens on. */
    private static HttpRequest.Builder request(URI uri) {
        return HttpRequest.newBuilder(uri).header("Host", "localhost");
    }

    /** With the first of the keys, each of which is {@code KEY} or {@code owner:KEY}, if the gateway has any. */
    private static HttpRequest.Builder authorized(URI uri) {
        HttpRequest.Builder request = request(uri);
        String first = System.getenv().getOrDefault("MINSHARE_API_KEYS", "").split(",", -1)[0];
        String key = first.substring(first.indexOf(':') + 1).strip();
        return key.isEmpty() ? request : request.header("Authorization", "Bearer " + key);
    }

    private Optional<HttpResponse<Void>> send(HttpRequest.Builder request) throws StartException, InterruptedException {
        try {
            request.timeout(Duration.ofSeconds(2L * TRIAL_WAIT_SECONDS));
            return Optional.of(http.send(request.build(), BodyHandlers.discarding()));
        } catch (SSLException e) {
            if (++failedHandshakes > MOST_FAILED_HANDSHAKES) {
                throw new StartException("TLS with the gateway fails (" + e.getMessage()
                        + "). Is --tls-key the key of the first certificate in --tls-cert?");
            }
            return Optional.empty();
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }
}
