package org.minshare.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file system in memory that a test can fill. It is mounted in a namespace that one idle process holds, so it needs no
 * privileges, and it is gone when the test's process is.
 */
final class SmallDisk implements AutoCloseable {
    private static final String FILLER = "filler";
    private static final int BLOCK_BYTES = 1 << 20;

    private final Process holder;
    private final Path mountPoint;
    private final int megabytes;

    private SmallDisk(Process holder, Path mountPoint, int megabytes) {
        this.holder = holder;
        this.mountPoint = mountPoint;
        this.megabytes = megabytes;
    }

    /** Empty where the system has no user namespaces, or forbids them. */
    static Optional<SmallDisk> mount(Path directory, int megabytes) throws IOException {
        ProcessBuilder command = new ProcessBuilder("env", "unshare", "--user", "--map-root-user", "--mount");
        String script = "mount -t tmpfs -o size=" + megabytes + "m tmpfs \"$1\"; echo mounted; read end";
        command.command().addAll(List.of("/bin/sh", "-ec", script, "sh", directory.toString()));
        Process holder = command.redirectError(Redirect.INHERIT).start();
        return "mounted".equals(holder.inputReader(UTF_8).readLine())
                ? Optional.of(new SmallDisk(holder, directory, megabytes))
                : Optional.empty();
    }

    /** What to put before a command, so that it finds the disk at its mount point. */
    List<String> prefix() {
        return List.of(
                "nsenter", "--target", String.valueOf(holder.pid()), "--user", "--mount", "--preserve-credentials");
    }

    /** Where this process finds it. */
    Path path() {
        return Path.of("/proc/" + holder.pid() + "/root" + mountPoint);
    }

    /** Takes all the space that is free now. */
    void fill() throws IOException {
        try (OutputStream filler = new FileOutputStream(path().resolve(FILLER).toFile(), true)) {
            byte[] block = new byte[BLOCK_BYTES];
            // Bounded, so that a path which misses the small disk can't fill the real one.
            for (int written = 0; written <= megabytes; written++) {
                filler.write(block);
            }
            throw new IllegalStateException(path() + " took more than " + megabytes + " MB");
        } catch (IOException full) {
            if (!String.valueOf(full.getMessage()).contains("No space left")) {
                throw full;
            }
        }
    }

    void free() throws IOException {
        Files.delete(path().resolve(FILLER));
    }

    @Override
    public void close() {
        holder.destroy();
    }
}
