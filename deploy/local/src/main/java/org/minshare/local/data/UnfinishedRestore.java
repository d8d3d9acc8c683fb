package org.minshare.local.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.minshare.local.process.StartException;

/**
 * A data directory that a restore is filling. It holds a marker until the restore is complete, so that what a killed
 * restore leaves is never served. Closing it before {@link #complete} removes all that was made.
 */
public final class UnfinishedRestore implements AutoCloseable {
    static final String MARKER = "restore-unfinished";

    /** A new file system's root holds this. */
    private static final String LOST_AND_FOUND = "lost+found";

    private final DataDirectory data;
    private final boolean existed;
    private boolean complete;

    private UnfinishedRestore(DataDirectory data, boolean existed) {
        this.data = data;
        this.existed = existed;
    }

    /** The directory must be missing, empty, or left by a restore that was killed. */
    public static UnfinishedRestore begin(Path path, Consumer<String> notices)
            throws IOException, InterruptedException {
        boolean existed = Files.exists(path);
        if (Files.isDirectory(path)
                && !Files.exists(path.resolve(MARKER))
                && !contents(path, Set.of()).isEmpty()) {
            throw new StartException(
                    path + " is not empty, and a restore overwrites nothing. Name a new directory with --data.");
        }
        UnfinishedRestore restore = new UnfinishedRestore(DataDirectory.openForRestore(path, notices), existed);
        try {
            delete(restore.data.root(), Set.of(MARKER, DirectoryLock.FILE, DataDirectory.FORMAT_FILE));
            return restore;
        } catch (IOException e) {
            restore.data.close();
            throw e;
        }
    }

    public DataDirectory data() {
        return data;
    }

    public void complete() throws IOException {
        Files.delete(data.root().resolve(MARKER));
        DurableFiles.flush(data.root());
        complete = true;
    }

    @Override
    public void close() throws IOException {
        data.close();
        if (!complete) {
            delete(data.root(), Set.of(MARKER));
            Files.delete(data.root().resolve(MARKER));
            if (!existed) {
                Files.delete(data.root());
            }
        }
    }

    private static void delete(Path directory, Set<String> except) throws IOException {
        for (Path path : contents(directory, except)) {
            FileUtils.forceDelete(path.toFile());
        }
    }

    private static List<Path> contents(Path directory, Set<String> except) throws IOException {
        try (Stream<Path> paths = Files.list(directory)) {
            return paths.filter(path -> !path.endsWith(LOST_AND_FOUND)
                            && !except.contains(path.getFileName().toString()))
                    .toList();
        }
    }
}
