package org.minshare.system;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.minshare.harness.Launcher;
import org.minshare.system.support.Message;

/**
 * What one release stored and sent.
 *
 * @param database its database, as SQL
 * @param messages what its topics held, then and a moment later
 * @param jobs the jobs of that database, as its gateway showed them
 */
record Fixture(String database, List<Message> messages, List<JsonNode> jobs) {
    static final Path RELEASES = Launcher.projectRoot().resolve("tests/system/fixtures");

    /** A finished job was posted with this body and key. */
    static final String KEYED_BODY = "{\"name\":\"keyed\",\"values\":[[10,18,1,1],[10,18,1,1],[10,10,5,5]]}";

    static final String IDEMPOTENCY_KEY = "fixture";

    /** The name of a job that is in the messages, and not yet in the database. */
    static final String IN_FLIGHT = "in-flight";

    private static final ObjectMapper JSON = new ObjectMapper();

    static Fixture read(Path directory) throws IOException {
        return new Fixture(
                Files.readString(directory.resolve("database.sql")),
                readLines(directory.resolve("messages.jsonl"), new TypeReference<Message>() {}),
                readLines(directory.resolve("jobs.jsonl"), new TypeReference<JsonNode>() {}));
    }

    void write(Path directory) throws IOException {
        Files.createDirectories(directory);
        Files.writeString(directory.resolve("database.sql"), database);
        writeLines(directory.resolve("messages.jsonl"), messages);
        writeLines(directory.resolve("jobs.jsonl"), jobs);
    }

    private static <T> List<T> readLines(Path file, TypeReference<T> type) throws IOException {
        return JSON.readerFor(type).<T>readValues(Files.readString(file)).readAll();
    }

    private static void writeLines(Path file, List<?> values) throws IOException {
        Files.write(
                file,
                values.stream()
                        .map(value -> JSON.<JsonNode>valueToTree(value).toString())
                        .toList());
    }
}
