package org.minshare.local.data;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.minshare.local.process.OwnerMark;
import org.minshare.local.process.StartException;

/** A data directory, closed to other users and locked against other runs for as long as this is open. */
public final class DataDirectory implements AutoCloseable {
    static final String FORMAT_FILE = "minshare-format";
    private static final String ADDRESSES_FILE = "addresses";
    private static final String FORMAT = "1";
    private static final List<String> RESERVED = List.of(
            "kafka", "postgres", "postgres.new", "secrets", "journal", "cache", "scratch", "run", ADDRESSES_FILE);
    private static final String SHELL_CHARACTERS = "\"$`\\\n";
    private static final String SECRETS = "secrets";
    private static final int SECRET_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;
    private final DirectoryLock lock;

    private DataDirectory(Path root, DirectoryLock lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Creates or takes over the directory, and ends whatever a killed run left running in it. */
    public static DataDirectory open(Path path, Consumer<String> notices) throws IOException, InterruptedException {
        return open(path, false, notices);
    }

    /** Likewise, and marks it as an {@link UnfinishedRestore}. */
    static DataDirectory openForRestore(Path path, Consumer<String> notices) throws IOException, InterruptedException {
        return open(path, true, notices);
    }

    private static DataDirectory open(Path path, boolean restoring, Consumer<String> notices)
            throws IOException, InterruptedException {
        Path root = create(path);
        checkFormat(root);
        DataDirectory data = new DataDirectory(root, closeAndLock(root));
        try {
            Path marker = root.resolve(UnfinishedRestore.MARKER);
            if (restoring) {
                DurableFiles.write(marker, "");
            } else if (Files.exists(marker)) {
                throw new StartException("the restore to " + root + " did not finish. Run it again.");
            }
            if (!Files.exists(root.resolve(FORMAT_FILE))) {
                DurableFiles.write(root.resolve(FORMAT_FILE), FORMAT + "\n");
            }
            int orphans = data.mark().endOrphans();
            if (orphans > 0) {
                notices.accept("ended " + orphans + " processes that an earlier run left behind");
            }
            data.removeLeftovers();
            return data;
        } catch (IOException | InterruptedException e) {
            data.lock.close();
            throw e;
        }
    }

    private static Path create(Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new StartException("the data directory " + path + " is a file. Choose a directory with --data.");
        }
        // PostgreSQL's initdb passes its own path through a shell.
        if (path.toAbsolutePath().toString().chars().anyMatch(c -> SHELL_CHARACTERS.indexOf(c) >= 0)) {
            throw new StartException(
                    "the path of the data directory " + path.toAbsolutePath()
                            + " holds one of \" $ ` \\ or a line break, which PostgreSQL can't take. Choose another with --data.");
        }
        try {
            return Files.createDirectories(path.toFile().getCanonicalFile().toPath());
        } catch (FileSystemException e) {
            throw unusable(path, e);
        }
    }

    private static DirectoryLock closeAndLock(Path root) throws IOException {
        try {
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
            return DirectoryLock.acquire(root);
        } catch (FileSystemException e) {
            throw unusable(root, e);
        }
    }

    private static StartException unusable(Path path, FileSystemException cause) {
        String reason = cause.getReason() == null ? "Permission denied" : cause.getReason();
        return new StartException(
                "can't make " + path + " this user's data directory (" + reason + "). Choose another with --data.");
    }

    private static void checkFormat(Path root) throws IOException {
        Path file = root.resolve(FORMAT_FILE);
        if (Files.exists(file)) {
            String found = Files.readString(file).strip();
            if (!found.equals(FORMAT)) {
                throw new StartException("the data directory " + root + " has format " + found
                        + ", and this release reads format " + FORMAT + ". Use the release that wrote it.");
            }
            return;
        }
        for (String name : RESERVED) {
            Path taken = root.resolve(name);
            if (Files.exists(taken, LinkOption.NOFOLLOW_LINKS)
                    && !(Files.isDirectory(taken) && FileUtils.isEmptyDirectory(taken.toFile()))) {
                throw new StartException(root + " is no minshare data directory, and its \"" + name
                        + "\" would be overwritten. Choose another with --data.");
            }
        }
    }

    public OwnerMark mark() {
        return lock.mark();
    }

    public Path root() {
        return root;
    }

    public Path pids() throws IOException {
        return subdirectory("run");
    }

    public Path logs() throws IOException {
        return subdirectory("logs");
    }

    /** For what can be made again: unpacked binaries and native libraries. */
    public Path cache() throws IOException {
        return subdirectory("cache");
    }

    public Path subdirectory(String name) throws IOException {
        return Files.createDirectories(root.resolve(name));
    }

    /** Where one child keeps its temporary files. */
    public Path scratch(String child) {
        return root.resolve("scratch").resolve(child);
    }

    public void emptyScratch(String child) throws IOException {
        FileUtils.deleteDirectory(scratch(child).toFile());
        Files.createDirectories(scratch(child));
    }

    /** The file with a random secret, which is made on first use. */
    public Path secretFile(String name) throws IOException {
        Path file = subdirectory(SECRETS).resolve(name);
        if (!Files.exists(file)) {
            byte[] secret = new byte[SECRET_BYTES];
            RANDOM.nextBytes(secret);
            DurableFiles.write(file, HexFormat.of().formatHex(secret));
        }
        return file;
    }

    public String secret(String name) throws IOException {
        return Files.readString(secretFile(name)).strip();
    }

    /** Reads a secret of a directory that another process has open. */
    public static String secretIn(Path root, String name) throws IOException {
        return Files.readString(root.resolve(SECRETS).resolve(name)).strip();
    }

    /** Tells operators' tools which ports this run picked: a line {@code NAME=HOST:PORT} for each child. */
    public void publishAddresses(Map<String, String> addresses) throws IOException {
        StringBuilder lines = new StringBuilder();
        addresses.forEach((name, address) -> lines.append(name + "=" + address + "\n"));
        DurableFiles.write(root.resolve(ADDRESSES_FILE), lines.toString());
    }

    private void removeLeftovers() throws IOException {
        FileUtils.deleteDirectory(root.resolve("scratch").toFile());
        Files.deleteIfExists(root.resolve(ADDRESSES_FILE));
        try (DirectoryStream<Path> pidFiles = Files.newDirectoryStream(pids(), "*.pid")) {
            for (Path file : pidFiles) {
                Files.delete(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            removeLeftovers();
        }
    }
}
