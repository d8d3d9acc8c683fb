package org.minshare.local.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A child's log. The child appends to it directly, so that it never waits for the supervisor. */
record LogFile(Path path) {
    static final long MAX_BYTES = 10 << 20;
    private static final int TAIL_LINES = 15;

    /** Moves the content of a full log to NAME.log.1. The file itself must stay, because the child holds it open. */
    void rotateIfFull() throws IOException {
        if (Files.exists(path) && Files.size(path) > MAX_BYTES) {
            Files.copy(path, path.resolveSibling(path.getFileName() + ".1"), REPLACE_EXISTING);
            try (FileChannel file = FileChannel.open(path, WRITE)) {
                file.truncate(0);
            }
        }
    }

    /** The last lines without stack frames, to end an error message with. */
    String excerpt() throws IOException {
        List<String> lines = new String(Files.readAllBytes(path), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("\t"))
                .toList();
        return lines.stream()
                .skip(Math.max(0, lines.size() - TAIL_LINES))
                .collect(Collectors.joining("\n  ", "The end of " + path + ":\n  ", ""));
    }
}
