package org.minshare.benchmarks.services;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.minshare.harness.Gateway;

/** A finished job's result, and how long its client waited for it. */
record Timed(JsonNode result, double millis) {
    static Timed solve(Gateway gateway, String instance) throws IOException, InterruptedException {
        long began = System.nanoTime();
        JsonNode job = gateway.solve(instance);
        double millis = (System.nanoTime() - began) / 1e6;
        return new Timed(requireDone(job).path("result"), millis);
    }

    static JsonNode requireDone(JsonNode job) {
        if (!job.path("state").asText().equals("done")) {
            throw new IllegalStateException(job.path("name") + " is " + job.path("state") + ": " + job.path("error"));
        }
        return job;
    }

    boolean isProved() {
        return result.path("status").asText().equals("optimal");
    }
}
