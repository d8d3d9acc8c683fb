package org.minshare.local.data;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Files that only their user can read, and that a crash or a power cut leaves whole or not at all. */
public final class DurableFiles {
    private DurableFiles() {}

    /** An empty file beside the target, to be filled and then {@linkplain #publish published}. */
    public static Path draftOf(Path target) throws IOException {
        return Files.createTempFile(
                directoryOf(target),
                ".minshare-",
                ".partial",
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    public static void publish(Path draft, Path target) throws IOException {
        flush(draft);
        Files.move(draft, target, ATOMIC_MOVE);
        flush(directoryOf(target));
    }

    static void write(Path target, String text) throws IOException {
        Path draft = draftOf(target);
        try {
            publish(Files.writeString(draft, text), target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unlike opening with SYNC, this also empties the drive's cache on macOS. */
    static void flush(Path fileOrDirectory) throws IOException {
        try (FileChannel channel = FileChannel.open(fileOrDirectory)) {
            channel.force(true);
        }
    }

    private static Path directoryOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
