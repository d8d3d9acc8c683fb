package org.minshare.service.kafka;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often the process has died with a record in hand. Kafka counts no deliveries, and a process that is killed
 * can write nothing, so the file always holds what the counts would be if it died now. It needs no fsync: it has to
 * outlive the process, not the machine.
 */
final class CrashJournal {
    private static final Logger LOG = Logger.getLogger(CrashJournal.class);
    private static final Pattern ENTRY = Pattern.compile("\\G(\\S+) (\\d{1,4})\n");
    private static final int MOST_ENTRIES = 64;
    private static final int MOST_BYTES = 64 * 1024;

    private final Map<String, Integer> deaths = new LinkedHashMap<>();
    private final Set<String> inHand = new HashSet<>();
    private @Nullable FileChannel file;

    /** Takes the first of the service's files in the directory that no living process holds. */
    CrashJournal(Path directory, String service) {
        try {
            Files.createDirectories(directory);
            FileChannel claimed = null;
            for (int slot = 1; claimed == null; slot++) {
                claimed = claim(directory.resolve(service + "-" + slot + ".crashes"));
            }
            ByteBuffer content = ByteBuffer.allocate(MOST_BYTES);
            claimed.read(content, 0);
            Matcher entry = ENTRY.matcher(US_ASCII.decode(content.flip()));
            while (entry.find()) {
                deaths.put(entry.group(1), Integer.valueOf(entry.group(2)));
            }
            file = claimed;
        } catch (IOException e) {
            LOG.warnf(
                    "Can't write in %s, so a record that kills this process will not be dead-lettered: %s",
                    directory, e);
        }
    }

    synchronized int deaths(String id) {
        return deaths.getOrDefault(id, 0);
    }

    /** Notes that a death from now on counts against the id, which holds no white space. */
    synchronized void begin(String id) {
        inHand.add(id);
        deaths.putIfAbsent(id, 0);
        if (deaths.size() > MOST_ENTRIES) {
            deaths.keySet().stream()
                    .filter(old -> !inHand.contains(old))
                    .findFirst()
                    .ifPresent(deaths::remove);
        }
        write();
    }

    /** Notes that the process has survived. If the record was handled, its earlier deaths were someone else's doing. */
    synchronized void end(String id, boolean handled) {
        inHand.remove(id);
        if (handled || deaths(id) == 0) {
            deaths.remove(id);
        }
        write();
    }

    /** Notes an orderly stop, which counts against nothing. */
    synchronized void close() {
        inHand.clear();
        write();
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            LOG.debug("The crash journal did not close.", e);
        }
        file = null;
    }

    private static @Nullable FileChannel claim(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path, CREATE, READ, WRITE, NOFOLLOW_LINKS);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException e) {
            LOG.debugf("%s is held by this process.", path);
        }
        channel.close();
        return null;
    }

    private void write() {
        if (file == null) {
            return;
        }
        StringBuilder text = new StringBuilder();
        deaths.forEach((id, count) -> text.append(id)
                .append(' ')
                .append(inHand.contains(id) ? count + 1 : count)
                .append('\n'));
        try {
            // The empty line ends the entries, which spares truncating the file.
            file.write(US_ASCII.encode(text.append('\n').toString()), 0);
        } catch (IOException e) {
            LOG.debug("The crash journal was not written.", e);
        }
    }
}
