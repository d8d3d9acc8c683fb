package org.minshare.local;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What the commands that work on a data directory share: its flag, and how they speak, fail and stop. */
abstract class LocalCommand implements Callable<Integer> {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data directory. Default: $XDG_DATA_HOME/minshare, or ~/.local/share/minshare.")
    private @Nullable Path data;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it
    private boolean help;

    private @Nullable CommandLine line;
    private volatile boolean stopRequested;

    abstract void run() throws IOException, SQLException, InterruptedException;

    /** The exit status after Ctrl-C or SIGTERM. */
    abstract int statusWhenStopped();

    final CommandLine commandLine() {
        if (line == null) {
            line = new CommandLine(this).setExpandAtFiles(false).setParameterExceptionHandler((e, args) -> {
                notice(e.getMessage() + "\nSee `" + e.getCommandLine().getCommandName() + " --help`.");
                return ExitCode.USAGE;
            });
        }
        return line;
    }

    final void noteStopRequest() {
        stopRequested = true;
    }

    @Override
    public final Integer call() {
        if (data != null && data.toString().isEmpty()) {
            throw badUsage("--data is empty. It must name a directory.");
        }
        try {
            run();
            return ExitCode.OK;
        } catch (IOException | SQLException | InterruptedException e) {
            // An interrupt also breaks off file operations.
            notice(stopRequested ? "stopped" : describe(e));
            return stopRequested ? statusWhenStopped() : ExitCode.SOFTWARE;
        }
    }

    private static String describe(Exception failure) {
        if (failure instanceof SQLException) {
            return "PostgreSQL: " + failure.getMessage();
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": Permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": No such file or directory";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    final boolean namesData() {
        return data != null;
    }

    final Path data() {
        if (data != null) {
            return data;
        }
        String base = System.getenv().getOrDefault("XDG_DATA_HOME", "");
        String userHome = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return base.isEmpty() ? Path.of(userHome, ".local", "share", "minshare") : Path.of(base, "minshare");
    }

    /** The checkout or the unpacked archive, as the launcher gives it. */
    static Path home() {
        return Path.of(System.getProperty("minshare.home", "")).toAbsolutePath();
    }

    final ParameterException badUsage(String message) {
        return new ParameterException(commandLine(), message);
    }

    final void notice(String message) {
        commandLine().getErr().println(commandLine().getCommandName() + ": " + message);
        commandLine().getErr().flush();
    }
}
