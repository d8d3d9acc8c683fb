package org.minshare.local.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;
import org.minshare.local.process.OwnerMark;

/**
 * The system's lock on a directory, which ends with its process however that ends.
 *
 * @param mark derives from the lock file's device and inode: it follows a directory that is moved, and a copy of the
 *     directory gets another, so that a run on a backup never ends the processes of the original
 */
record DirectoryLock(RandomAccessFile file, OwnerMark mark) implements AutoCloseable {
    static final String FILE = "minshare.lock";

    static DirectoryLock acquire(Path directory) throws IOException {
        Path path = directory.resolve(FILE);
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        if (file.getChannel().tryLock() == null) {
            try (file) {
                throw new DirectoryInUseException(directory, file.readLine());
            }
        }
        file.setLength(0);
        file.write((ProcessHandle.current().pid() + "\n").getBytes(UTF_8));
        Object identity = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        String id = UUID.nameUUIDFromBytes(identity.toString().getBytes(UTF_8)).toString();
        return new DirectoryLock(file, new OwnerMark(id));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
