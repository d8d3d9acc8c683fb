package org.minshare.local.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.minshare.local.process.StartException;

/**
 * A backup that is open for reading. It is a zip file with a {@link Manifest} and an entry for each table. A zip file's
 * index is at its end, so one that is cut short does not open, and each entry has a checksum.
 */
public final class BackupFile implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 16;

    private final Path path;
    private final ZipFile zip;

    /** Takes the first {@code length} bytes of a chunk. */
    @FunctionalInterface
    interface Sink<E extends Exception> {
        void accept(byte[] chunk, int length) throws E;
    }

    private BackupFile(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    public static BackupFile open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new StartException(
                    "the backup " + path + (Files.exists(path) ? " is no regular file." : " does not exist."));
        }
        try {
            return new BackupFile(path, new ZipFile(path.toFile()));
        } catch (ZipException | EOFException e) {
            throw damaged(path);
        }
    }

    /** Whether the file starts as a backup does, even if it is cut short. */
    static boolean startsLikeOne(Path path) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(path), ISO_8859_1)) {
            ZipEntry first = entries.getNextEntry();
            return first != null && first.getName().equals(Manifest.ENTRY);
        } catch (ZipException | EOFException e) {
            return false;
        }
    }

    Manifest manifest() throws IOException, InterruptedException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        read(Manifest.ENTRY, (chunk, length) -> bytes.write(chunk, 0, length));
        return Manifest.decode(bytes.toByteArray(), path);
    }

    /** Streams an entry to the sink, and then throws if its checksum is wrong. */
    <E extends Exception> void read(String name, Sink<E> sink) throws IOException, InterruptedException, E {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(path);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                sink.accept(chunk, length);
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(path);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(path);
        }
    }

    private static StartException damaged(Path path) {
        return new StartException(path + " is cut short, damaged, or no backup of minshare. Nothing was restored.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
