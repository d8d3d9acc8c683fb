package org.minshare.results.polls;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** JSON written with single quotes, which need no escaping in a Java string. */
final class Json {
    private Json() {}

    static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }

    static ObjectNode tree(String json) {
        return Trees.request(bytes(json), "{}");
    }

    /** A poll of Ann and Bob over a house and a car, with further fields. */
    static Definition poll(String fields) {
        return DefinitionChecks.created(tree("{'agents': ['Ann', 'Bob'], 'objects': ['house', 'car']"
                + (fields.isEmpty() ? "" : ", ") + fields + "}"));
    }
}
