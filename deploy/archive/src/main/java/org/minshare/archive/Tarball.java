package org.minshare.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** A tar.gz file in which a jar that it already holds becomes a hard link. */
final class Tarball implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int PLAIN_MODE = 0100644;
    private static final int EXECUTABLE_MODE = 0100755;

    private final TarArchiveOutputStream tar;
    private final Map<String, Path> jars = new LinkedHashMap<>();

    Tarball(Path file) throws IOException {
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(Deflater.NO_COMPRESSION); // nearly all of it is jars, which are compressed
        gzip.setBufferSize(BUFFER_BYTES);
        tar = new TarArchiveOutputStream(
                new BufferedOutputStream(
                        new GzipCompressorOutputStream(Files.newOutputStream(file), gzip), BUFFER_BYTES),
                "UTF-8");
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    }

    /** Adds a file, or a directory with all below it. */
    void add(Path source, String name) throws IOException {
        if (!Files.isDirectory(source)) {
            addFile(source, name);
            return;
        }
        try (Stream<Path> children = Files.list(source)) {
            for (Path child : children.sorted().toList()) {
                add(child, name + "/" + child.getFileName());
            }
        }
    }

    private void addFile(Path source, String name) throws IOException {
        boolean isJar = name.endsWith(".jar");
        Optional<String> twin = isJar ? twinOf(source) : Optional.empty();
        TarArchiveEntry entry =
                new TarArchiveEntry(name, twin.isPresent() ? TarConstants.LF_LINK : TarConstants.LF_NORMAL);
        entry.setMode(Files.isExecutable(source) ? EXECUTABLE_MODE : PLAIN_MODE);
        entry.setModTime(Files.getLastModifiedTime(source).toMillis() / 1000 * 1000);
        twin.ifPresent(entry::setLinkName);
        entry.setSize(twin.isPresent() ? 0 : Files.size(source));
        tar.putArchiveEntry(entry);
        if (twin.isEmpty()) {
            Files.copy(source, tar);
            if (isJar) {
                jars.put(name, source);
            }
        }
        tar.closeArchiveEntry();
    }

    private Optional<String> twinOf(Path source) throws IOException {
        long size = Files.size(source);
        for (Map.Entry<String, Path> jar : jars.entrySet()) {
            if (Files.size(jar.getValue()) == size && Files.mismatch(jar.getValue(), source) < 0) {
                return Optional.of(jar.getKey());
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }
}
