package org.minshare.local.backup;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.minshare.local.process.StartException;

/** The results service's migrations: the SQL of each, by its file's name. */
public record Migrations(Map<String, String> scripts) {
    private static final String RESOURCES = "db/migration";

    /** Reads them from the service's own jar, which lies in {@code app} beside the jar that starts it. */
    public static Migrations ofService(Path runner) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(runner.resolveSibling("app"), "*.jar")) {
            for (Path jar : jars) {
                try (FileSystem files = FileSystems.newFileSystem(jar)) {
                    if (Files.isDirectory(files.getPath(RESOURCES))) {
                        return in(files.getPath(RESOURCES));
                    }
                }
            }
        }
        throw new StartException("found no migrations beside " + runner + ". Build or unpack minshare again.");
    }

    static Migrations in(Path directory) throws IOException {
        Map<String, String> scripts = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.sql")) {
            for (Path file : files) {
                scripts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return new Migrations(scripts);
    }
}
