package org.minshare.system.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.minshare.harness.Launcher;

/**
 * Writes a database as SQL, since the embedded PostgreSQL comes without {@code pg_dump}. The schema is that of the
 * migrations which the database has run.
 */
public final class SqlDump {
    private static final String MIGRATIONS = "results-service/src/main/resources/db/migration";
    private static final String HISTORY_TABLE = """
            create table flyway_schema_history (
                installed_rank integer primary key, version varchar(50), description varchar(200) not null,
                type varchar(20) not null, script varchar(1000) not null, checksum integer,
                installed_by varchar(100) not null, installed_on timestamp not null default now(),
                execution_time integer not null, success boolean not null);
            """;

    private SqlDump() {}

    public static String of(Connection sql) throws SQLException, IOException {
        sql.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        sql.setAutoCommit(false);
        List<String> dump = new ArrayList<>(List.of(HISTORY_TABLE));
        Path migrations = Launcher.projectRoot().resolve(MIGRATIONS);
        for (String script : column(sql, "select script from flyway_schema_history order by installed_rank")) {
            dump.add(Files.readString(migrations.resolve(Path.of(script).getFileName())));
        }
        dump.add("set session_replication_role = replica; -- lets the tables be filled in any order");
        for (String table : column(sql, "select tablename from pg_tables where schemaname = 'public' order by 1")) {
            dump.add("delete from " + table + ";");
            dump.addAll(column(sql, """
                    select format('insert into %1$s overriding system value select (%%L::%1$s).*;', whole_row)
                    from %1$s whole_row""".formatted(table)));
        }
        dump.addAll(column(sql, """
                select format('select setval(%L, %s);', sequencename, last_value)
                from pg_sequences where last_value is not null"""));
        return String.join("\n", dump) + "\n";
    }

    public static List<String> column(Connection sql, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = sql.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
