package org.minshare.local;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.minshare.local.backup.Backup;
import org.minshare.local.backup.Contents;
import org.minshare.local.backup.DataDirectories;
import org.minshare.local.postgres.Login;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code minshare backup}. */
@Command(
        name = "minshare backup",
        sortOptions = false,
        description =
                "Writes every job and poll to one file, as they were at one moment, whether or not `up` is running.",
        footerHeading = "%nExample:%n",
        footer = "  minshare backup --data ~/estate-data estate.backup")
final class BackupCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "Only you can read it. An earlier backup of that name is replaced.")
    private Path file = Path.of("");

    @Override
    void run() throws IOException, SQLException, InterruptedException {
        Optional<Login> own = ownDatabase();
        Backup.checkTarget(file);
        Contents contents =
                own.isPresent() ? Backup.write(own.get(), file) : DataDirectories.backUp(data(), file, this::notice);
        System.out.println("wrote " + contents + " to " + file);
    }
}
