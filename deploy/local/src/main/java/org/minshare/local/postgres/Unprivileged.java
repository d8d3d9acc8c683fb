package org.minshare.local.postgres;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.minshare.local.process.StartException;

/**
 * Runs PostgreSQL for root, which it refuses to do by itself. In a user namespace it has no privileges, and still owns
 * root's files.
 */
final class Unprivileged {
    private static final List<String> NO_PRIVILEGES = List.of("unshare", "--user");

    /**
     * Without privileges root can't pass through another user's closed home. So, in a mount namespace that no other
     * process sees, an empty directory stands in for that home ($1), with only the data directory ($2) mounted in it.
     * The working directory is the data directory, and stays usable throughout.
     */
    private static final String SHOW_ONLY_THE_DATA = """
            mount -t tmpfs tmpfs "$1"; mkdir -p "$2"; mount --no-canonicalize --bind . "$2"; cd "$2"; shift 2; exec "$@"
            """.strip();

    private Unprivileged() {}

    /** What to put before a command whose working directory is {@code data}, and which needs nothing outside it. */
    static List<String> prefix(Path data) throws IOException, InterruptedException {
        if (!"root".equals(System.getProperty("user.name"))) {
            return List.of();
        }
        if (canEnter(NO_PRIVILEGES, data, data)) {
            return NO_PRIVILEGES;
        }
        if (!canEnter(NO_PRIVILEGES, data.getRoot(), data)) {
            throw new StartException("PostgreSQL does not run as root, and this system does not allow"
                    + " `unshare --user` to get around that. Run minshare as another user.");
        }
        Path closed = data;
        while (closed.getParent() != null && !canEnter(NO_PRIVILEGES, closed.getParent(), data)) {
            closed = closed.getParent();
        }
        List<String> prefix = new ArrayList<>(List.of("unshare", "--user", "--map-root-user", "--mount"));
        prefix.addAll(List.of("/bin/sh", "-ec", SHOW_ONLY_THE_DATA, "sh", closed.toString(), data.toString()));
        prefix.addAll(NO_PRIVILEGES);
        if (!canEnter(prefix, data, data)) {
            throw new StartException("PostgreSQL gives up root's privileges, and then can't enter " + closed
                    + ", which belongs to " + Files.getOwner(closed).getName()
                    + ". Run minshare as that user, or choose another directory with --data.");
        }
        return prefix;
    }

    private static boolean canEnter(List<String> prefix, Path directory, Path workingDirectory)
            throws IOException, InterruptedException {
        // Through env, a missing unshare is a status like any other refusal.
        ProcessBuilder probe = new ProcessBuilder("env");
        probe.command().addAll(prefix);
        probe.command().addAll(List.of("test", "-x", directory.toString()));
        return probe.directory(workingDirectory.toFile())
                        .redirectError(Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
