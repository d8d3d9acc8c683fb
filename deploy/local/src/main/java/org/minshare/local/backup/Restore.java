package org.minshare.local.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.minshare.local.postgres.Login;
import org.minshare.local.process.StartException;
import org.postgresql.copy.CopyIn;

/**
 * Fills an empty database from a backup, in one transaction. The tables are made by this release's copies of the
 * migrations that the backup names, so the file holds no SQL. The results service runs any later ones as it starts.
 */
public final class Restore {
    /** As Flyway makes it. Its rows are in the backup. */
    static final String CREATE_HISTORY = """
            create table flyway_schema_history (
                installed_rank integer constraint flyway_schema_history_pk primary key, version varchar(50),
                description varchar(200) not null, type varchar(20) not null, script varchar(1000) not null,
                checksum integer, installed_by varchar(100) not null, installed_on timestamp not null default now(),
                execution_time integer not null, success boolean not null)""";

    private final BackupFile backup;
    private final Manifest manifest;
    private final List<String> scripts = new ArrayList<>();
    private final Consumer<String> notices;

    /** Reads the whole file once, so that one that is damaged is refused before anything is made. */
    public Restore(BackupFile backup, Migrations migrations, Consumer<String> notices)
            throws IOException, InterruptedException {
        this.backup = backup;
        this.manifest = backup.manifest();
        this.notices = notices;
        for (String name : manifest.migrations()) {
            String script = migrations.scripts().get(name);
            if (script == null) {
                throw new StartException("the backup is of a later release: this one does not know its migration "
                        + name + ". Use the release that wrote it, or a later one.");
            }
            scripts.add(script);
        }
        for (String table : manifest.columns().keySet()) {
            backup.read(Manifest.entryOf(table), (chunk, length) -> {});
        }
    }

    public Contents into(Login database) throws IOException, SQLException, InterruptedException {
        // Closing the connection before the commit undoes everything.
        try (Connection sql = database.connect()) {
            Schema schema = Schema.inTransaction(sql);
            Set<String> present = schema.columns().keySet();
            if (!present.isEmpty()) {
                throw new StartException(
                        "the database already has tables (" + String.join(", ", present)
                                + "), and a restore overwrites nothing. Restore to a new database, before any service starts on it.");
            }
            schema.execute("set local synchronous_commit = on; " + CREATE_HISTORY);
            for (String script : scripts) {
                schema.execute(script);
            }
            Contents contents = fill(schema);
            sql.commit();
            return contents;
        }
    }

    /** The foreign keys are taken off meanwhile, so that any order will do, and they check every row as they return. */
    private Contents fill(Schema schema) throws IOException, SQLException, InterruptedException {
        List<List<String>> foreignKeys = schema.foreignKeys();
        for (List<String> key : foreignKeys) {
            schema.execute("alter table " + key.get(0) + " drop constraint " + key.get(1));
        }
        Map<String, Long> rows = new TreeMap<>();
        for (String table : schema.columns().keySet()) {
            rows.put(table, fill(schema, table));
        }
        for (List<String> key : foreignKeys) {
            schema.execute("alter table " + key.get(0) + " add constraint " + key.get(1) + " " + key.get(2));
        }
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            try (PreparedStatement set = schema.sql().prepareStatement("select setval(to_regclass(?), ?)")) {
                set.setString(1, Schema.quoted(sequence.getKey()));
                set.setLong(2, sequence.getValue());
                set.execute();
            }
        }
        manifest.columns().keySet().stream()
                .filter(table -> !rows.containsKey(table))
                .forEach(table -> notices.accept("left out the table " + table + ", which is not minshare's"));
        return new Contents(rows);
    }

    private long fill(Schema schema, String table) throws IOException, SQLException, InterruptedException {
        List<String> columns = manifest.columns().get(table);
        if (columns == null) {
            throw new StartException("the backup lacks the table " + table + ". Nothing was restored.");
        }
        String name = Schema.quoted(table);
        // A migration may have put rows in, and a trigger has already had its effect on the rows of the backup.
        schema.execute("truncate " + name + "; alter table " + name + " disable trigger user");
        CopyIn copy = schema.copy().copyIn("copy " + name + " (" + Schema.quoted(columns) + ") from stdin");
        backup.read(Manifest.entryOf(table), (chunk, length) -> copy.writeToCopy(chunk, 0, length));
        long rows = copy.endCopy();
        schema.execute("alter table " + name + " enable trigger user");
        return rows;
    }
}
