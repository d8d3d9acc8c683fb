package org.minshare.local.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.minshare.local.data.DurableFiles;
import org.minshare.local.postgres.Login;
import org.minshare.local.process.StartException;
import org.postgresql.copy.CopyOut;

/** Writes a {@link BackupFile} from one snapshot of the database, holding one row at a time. */
public final class Backup {
    /** A receipt outlives its job, and would keep the id of one that was deleted. */
    private static final Map<String, String> FILTERS =
            Map.of("receipts", " where job_id is null or exists (select from jobs where jobs.id = receipts.job_id)");

    private Backup() {}

    /** Refuses a place where a backup can't be written, or would replace something that is no backup. */
    public static void checkTarget(Path file) throws IOException {
        if (Files.exists(file)
                && !(Files.isRegularFile(file) && (Files.size(file) == 0 || BackupFile.startsLikeOne(file)))) {
            throw new StartException(
                    "\"" + file + "\" exists, and is no backup that could be replaced. Name a new file.");
        }
        Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(directory) || !Files.isWritable(directory)) {
            throw new StartException("can't write " + file + ": " + directory
                    + (Files.isDirectory(directory) ? " is closed to this user." : " is no directory."));
        }
    }

    /** The file appears, or replaces an earlier one, only once it is whole and on the disk. */
    public static Contents write(Login database, Path file) throws IOException, SQLException, InterruptedException {
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = DurableFiles.draftOf(target);
        try {
            Contents contents;
            try (Connection sql = database.connect();
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                sql.setReadOnly(true);
                sql.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                zip.setLevel(Deflater.BEST_SPEED);
                contents = write(Schema.inTransaction(sql), zip);
            }
            DurableFiles.publish(draft, target);
            return contents;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Contents write(Schema schema, ZipOutputStream zip)
            throws IOException, SQLException, InterruptedException {
        Map<String, List<String>> columns = schema.columns();
        if (!columns.containsKey(Schema.HISTORY) || !columns.containsKey("jobs")) {
            throw new StartException("the database has no tables of minshare, so there is nothing to back up.");
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new Manifest(schema.migrations(), columns, schema.sequences()).encode());
        Map<String, Long> rows = new TreeMap<>();
        for (Map.Entry<String, List<String>> table : columns.entrySet()) {
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.getKey())));
            CopyOut copy = schema.copy()
                    .copyOut("copy (select " + Schema.quoted(table.getValue()) + " from "
                            + Schema.quoted(table.getKey()) + FILTERS.getOrDefault(table.getKey(), "") + ") to stdout");
            for (byte[] row = copy.readFromCopy(); row != null; row = copy.readFromCopy()) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                zip.write(row);
            }
            rows.put(table.getKey(), copy.getHandledRowCount());
        }
        return new Contents(rows);
    }
}
