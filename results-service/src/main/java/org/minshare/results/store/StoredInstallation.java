package org.minshare.results.store;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minshare.service.kafka.Installation;

/** The id of this database, which is made at the first start. */
@Singleton
class StoredInstallation implements Installation {
    private final Database database;
    private final Sql sql;
    private @Nullable UUID id;

    StoredInstallation(Database database, Sql sql) {
        this.database = database;
        this.sql = sql;
    }

    @Override
    public synchronized UUID id() {
        if (id == null) {
            id = database.call(() -> read().orElseGet(this::create));
        }
        return id;
    }

    private Optional<UUID> read() {
        return sql.query("select id from installation", row -> row.getObject(1, UUID.class)).stream()
                .findAny();
    }

    private UUID create() {
        sql.execute("insert into installation (id) values (?) on conflict do nothing", UUID.randomUUID());
        return read().orElseThrow();
    }
}
