package org.minshare.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A directory of logs. */
public record Logs(Path directory) {

    /** The lines that hold the text, each behind its file's name. */
    public List<String> linesWith(String text) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                new String(Files.readAllBytes(file), UTF_8)
                        .lines()
                        .filter(line -> line.contains(text))
                        .forEach(line -> found.add(file.getFileName() + ": " + line));
            }
        }
        return found;
    }

    public void assertFreeOf(String... secrets) throws IOException {
        assertThat(linesWith("started in")).as("the services' own lines").isNotEmpty();
        for (String secret : secrets) {
            assertThat(linesWith(secret)).isEmpty();
        }
    }
}
