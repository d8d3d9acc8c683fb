package org.minshare.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;

/** A client of the HTTP API that shares no code with the product. Headers are given as name, value, name, value… */
public final class Gateway {
    private static final int WAIT_SECONDS = 180;
    private static final String[] WAIT = {"Prefer", "wait=" + WAIT_SECONDS};
    private static final HttpClient PLAIN = client().build();

    private final HttpClient http;
    private final URI url;
    private final String[] credentials;

    public Gateway(URI url, String... credentials) {
        this(PLAIN, url, credentials);
    }

    private Gateway(HttpClient http, URI url, String... credentials) {
        this.http = http;
        this.url = url;
        this.credentials = credentials.clone();
    }

    private static HttpClient.Builder client() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY);
    }

    /** The key may also be a ballot's token or secret. */
    public Gateway withKey(String key) {
        return new Gateway(http, url, "Authorization", "Bearer " + key);
    }

    public Gateway trusting(SSLContext certificates) {
        return new Gateway(client().sslContext(certificates).build(), url, credentials);
    }

    public URI url() {
        return url;
    }

    public Reply get(String path, String... headers) throws IOException, InterruptedException {
        return send(request(path, headers));
    }

    /** Posts JSON, unless the headers give another {@code Content-Type}. */
    public Reply post(String path, String body, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = request(path, headers).POST(BodyPublishers.ofString(body));
        return send(
                List.of(headers).contains("Content-Type")
                        ? request
                        : request.header("Content-Type", "application/json"));
    }

    /** Puts JSON. */
    public Reply put(String path, String body, String... headers) throws IOException, InterruptedException {
        return send(request(path, headers)
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(body)));
    }

    public Reply delete(String path) throws IOException, InterruptedException {
        return send(request(path).DELETE());
    }

    /** Submits an instance, and returns the job's id. */
    public String submit(String instance, String... headers) throws IOException, InterruptedException {
        return post("/v1/jobs", instance, headers).expect(202).json().path("id").asText();
    }

    /** Submits an instance, and returns the finished job. */
    public JsonNode solve(String instance) throws IOException, InterruptedException {
        return post("/v1/jobs", instance, WAIT).expect(200).json();
    }

    public JsonNode job(String id) throws IOException, InterruptedException {
        return get("/v1/jobs/" + id).expect(200).json();
    }

    /** The job once it has ended, or as it is after some minutes. */
    public JsonNode await(String id) throws IOException, InterruptedException {
        return get("/v1/jobs/" + id, WAIT).expect(200).json();
    }

    public JsonNode cancel(String id) throws IOException, InterruptedException {
        return post("/v1/jobs/" + id + "/cancel", "").expect(200).json();
    }

    /** Every job that matches a query such as {@code limit=2&state=done}, from all pages. */
    public List<JsonNode> list(String query) throws IOException, InterruptedException {
        List<JsonNode> jobs = new ArrayList<>();
        String next = "";
        while (true) {
            JsonNode page = get("/v1/jobs?" + query + next).expect(200).json();
            page.path("jobs").forEach(jobs::add);
            if (!page.hasNonNull("nextPageToken")) {
                return jobs;
            }
            next = "&pageToken=" + page.path("nextPageToken").asText();
        }
    }

    /** The job's server-sent events, as they come. Close the stream to hang up. */
    public Stream<JsonNode> events(String id) throws IOException, InterruptedException {
        HttpRequest request = request("/v1/jobs/" + id + "/events", "Accept", "text/event-stream")
                .build();
        return http.send(request, BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith("data:"))
                .map(line -> Reply.parse(line.substring("data:".length())));
    }

    /** The sum of the service's metrics whose lines start so. */
    public double metric(String start) throws IOException, InterruptedException {
        return get("/q/metrics")
                .expect(200)
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(url.resolve(path)).timeout(Duration.ofSeconds(WAIT_SECONDS + 30));
        Stream.of(credentials, headers).filter(pairs -> pairs.length > 0).forEach(request::headers);
        return request;
    }

    private Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.headers(), response.body());
    }
}
