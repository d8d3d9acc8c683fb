package org.minshare.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The checked-in openapi.yaml, and a stricter check of a value than JSON Schema makes. */
final class OpenApiFile {
    static final JsonNode SPEC = read();

    private OpenApiFile() {}

    static JsonNode schema(String name) {
        return SPEC.requiredAt("/components/schemas/" + name);
    }

    static JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? resolve(SPEC.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }

    /**
     * Returns where a value is of another type or keyword than its schema says, lacks a required field, or has a field
     * that is not described. A generated Java client fails on each of those.
     */
    static List<String> departures(JsonNode value, JsonNode reference, String place) {
        JsonNode schema = resolve(reference);
        if (schema.has("anyOf")) {
            return departures(value, schema.get("anyOf").get(value.isNull() ? 1 : 0), place);
        }
        List<String> found = new ArrayList<>();
        String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
        if (schema.has("type")
                && !schema.get("type").toString().replace("integer", "number").contains(type)) {
            found.add(place + " is " + type);
        }
        if (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals)) {
            found.add(place + " is " + value);
        }
        schema.path("required")
                .valueStream()
                .filter(name -> !value.has(name.asText()))
                .forEach(name -> found.add(place + " lacks " + name));
        for (String ofEach : List.of("items", "additionalProperties")) {
            if (schema.has(ofEach)) {
                value.forEach(item -> found.addAll(departures(item, schema.get(ofEach), place + "[]")));
            }
        }
        if (schema.has("properties")) {
            value.properties().forEach(field -> {
                JsonNode described = schema.get("properties").get(field.getKey());
                String inner = place + "." + field.getKey();
                found.addAll(
                        described == null
                                ? List.of(inner + " is not described")
                                : departures(field.getValue(), described, inner));
            });
        }
        return found;
    }

    private static JsonNode read() {
        try {
            return new YAMLMapper().readTree(new File("src/main/resources/META-INF/openapi.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
