package org.minshare.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpHeaders;

/** An HTTP response. */
public record Reply(int status, HttpHeaders headers, String body) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("not JSON: " + json, e);
        }
    }

    public JsonNode json() {
        return parse(body);
    }

    /** The header's value, or the empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** This reply, if it has the status. */
    public Reply expect(int expected) {
        if (status != expected) {
            throw new IllegalStateException("expected status " + expected + ", got " + status + ": " + body);
        }
        return this;
    }
}
