package org.minshare.local;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.minshare.local.backup.BackupFile;
import org.minshare.local.backup.Contents;
import org.minshare.local.backup.DataDirectories;
import org.minshare.local.backup.Migrations;
import org.minshare.local.backup.Restore;
import org.minshare.local.postgres.Login;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code minshare restore}. */
@Command(
        name = "minshare restore",
        sortOptions = false,
        description = "Makes a new data directory from a backup, or fills an empty database: all of it, or nothing.",
        footerHeading = "%nExample:%n",
        footer = "  minshare restore estate.backup --data ~/estate-data")
final class RestoreCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "What `minshare backup` wrote, in this release or an earlier one.")
    private Path file = Path.of("");

    @Override
    void run() throws IOException, SQLException, InterruptedException {
        Optional<Login> own = ownDatabase();
        try (BackupFile backup = BackupFile.open(file)) {
            Restore restore = new Restore(backup, Migrations.ofService(Service.RESULTS.jar(home())), this::notice);
            Contents contents =
                    own.isPresent() ? restore.into(own.get()) : DataDirectories.restore(restore, data(), this::notice);
            System.out.println("restored " + contents + " to " + (own.isPresent() ? "the database" : data()));
        }
    }
}
