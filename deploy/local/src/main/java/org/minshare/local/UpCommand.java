package org.minshare.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.minshare.local.data.DataDirectory;
import org.minshare.local.process.Ports;
import org.minshare.local.process.StartException;
import org.minshare.local.process.Supervisor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code minshare up}. The launcher says where the project or the unpacked archive is, in {@code minshare.home}. */
@Command(
        name = "minshare up",
        sortOptions = false,
        description = {
            "Starts Kafka, PostgreSQL and the four services on loopback, with no Docker.",
            "Prints `ready http://127.0.0.1:PORT` once a job can pass through, restarts a process that dies,"
                    + " and serves until Ctrl-C or SIGTERM."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  minshare up", "  minshare up --port 9000 --data ~/estate-data --workers 2 --enumerators 2"})
public final class UpCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;
    private static final int MAX_COPIES = 64;

    @Option(names = "--port", paramLabel = "PORT", description = "The gateway's port; 0 picks one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where all state is kept. Default: $XDG_DATA_HOME/minshare, or ~/.local/share/minshare.")
    private @Nullable Path data;

    @Option(names = "--workers", paramLabel = "N", description = "LP workers, one thread each. Default: 1.")
    private int workers = 1;

    @Option(names = "--enumerators", paramLabel = "N", description = "Enumerators, one thread each. Default: 1.")
    private int enumerators = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it
    private boolean help;

    private final AtomicBoolean stopRequested = new AtomicBoolean();

    public static void main(String[] args) {
        UpCommand up = new UpCommand();
        Thread main = Thread.currentThread();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // A signal is the ordinary way to stop: let the main thread end the children, and exit with its status.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            up.stopRequested.set(true);
            main.interrupt();
            Runtime.getRuntime().halt(status.join());
        }));
        try {
            status.complete(commandLine(up).execute(args));
        } finally {
            status.complete(ExitCode.SOFTWARE);
        }
        System.exit(status.join());
    }

    static CommandLine commandLine(UpCommand up) {
        CommandLine line = new CommandLine(up);
        return line.setExpandAtFiles(false).setParameterExceptionHandler((e, args) -> {
            line.getErr().println("minshare up: " + e.getMessage() + "\nSee `minshare up --help`.");
            return ExitCode.USAGE;
        });
    }

    @Override
    public Integer call() {
        checkRange("--port", port, 0, MAX_PORT);
        checkRange("--workers", workers, 1, MAX_COPIES);
        checkRange("--enumerators", enumerators, 1, MAX_COPIES);
        if (data != null && data.toString().isEmpty()) {
            throw new ParameterException(new CommandLine(this), "--data is empty. It must name a directory.");
        }
        try {
            serve();
        } catch (InterruptedException stopped) {
            notice("stopped");
        } catch (IOException e) {
            // An interrupt also breaks off file operations.
            if (!stopRequested.get()) {
                notice(e instanceof StartException ? String.valueOf(e.getMessage()) : e.toString());
                return ExitCode.SOFTWARE;
            }
        }
        return ExitCode.OK;
    }

    private void checkRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new ParameterException(
                    new CommandLine(this),
                    option + " is " + value + ". It must be from " + least + " to " + most + ".");
        }
    }

    /** Resources close in reverse: the services stop while Kafka and PostgreSQL can still take their last words. */
    private void serve() throws IOException, InterruptedException {
        try (DataDirectory directory = DataDirectory.open(data == null ? defaultData() : data, UpCommand::notice);
                Supervisor servers = new Supervisor(directory.pids(), directory.logs(), UpCommand::notice);
                Supervisor applications = new Supervisor(directory.pids(), directory.logs(), UpCommand::notice)) {
            Path home = Path.of(System.getProperty("minshare.home", "")).toAbsolutePath();
            int gatewayPort = port == 0 ? Ports.pickFree() : Ports.claim(port);
            Services services = new Services(home, gatewayPort, enumerators, workers);
            notice("starting, with data and logs in " + directory.root());

            Infrastructure infrastructure = Infrastructure.start(directory, servers);
            for (Services.Replica replica : services.replicas()) {
                applications.keepRunning(services.program(replica, directory, infrastructure));
            }
            directory.publishAddresses(services.addresses(infrastructure));
            servers.awaitStart("Kafka or PostgreSQL", infrastructure::isReady);
            Readiness readiness = new Readiness(directory.mark());
            for (Services.Replica replica : services.replicas()) {
                applications.awaitStart(replica.name(), () -> readiness.isReady(replica.address()));
            }
            applications.awaitStart("the path of a job", () -> readiness.passesAJob(services.gateway()));

            System.out.println("ready " + services.gateway());
            Thread.currentThread().join();
        }
    }

    private static Path defaultData() {
        String base = System.getenv().getOrDefault("XDG_DATA_HOME", "");
        String userHome = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return base.isEmpty() ? Path.of(userHome, ".local", "share", "minshare") : Path.of(base, "minshare");
    }

    private static void notice(String message) {
        System.err.println("minshare up: " + message);
    }
}
