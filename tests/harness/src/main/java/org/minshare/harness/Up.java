package org.minshare.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minshare.local.data.DataDirectory;
import org.minshare.local.kafka.LocalKafka;

/** A running {@code minshare up}. Its messages go to this process's standard error. */
public final class Up implements AutoCloseable {
    private static final String READY = "ready ";

    private final Process process;
    private final Path data;
    private final URI url;
    private final Duration timeToReady;
    private final Thread stopAtExit;

    private Up(ProcessBuilder command, Path data) throws IOException {
        long began = System.nanoTime();
        this.data = data;
        this.process = command.redirectError(Redirect.INHERIT).start();
        this.stopAtExit = new Thread(this::stop);
        Runtime.getRuntime().addShutdownHook(stopAtExit);
        BufferedReader output = process.inputReader(UTF_8);
        String line = output.readLine();
        if (line == null || !line.startsWith(READY)) {
            close();
            throw new IOException("up printed " + line + " and ended with status " + process.exitValue());
        }
        this.url = URI.create(line.substring(READY.length()));
        this.timeToReady = Duration.ofNanos(System.nanoTime() - began);
    }

    /** Starts it, on a free port unless the options name one, and returns when it is ready. */
    public static Up start(Path data, String... options) throws IOException {
        return start(data, Map.of(), options);
    }

    /** Likewise, with more variables, such as {@code MINSHARE_API_KEYS}. */
    public static Up start(Path data, Map<String, String> environment, String... options) throws IOException {
        ProcessBuilder command = Launcher.command("up");
        command.command().addAll(List.of(options));
        command.environment().putAll(environment);
        return start(command, data);
    }

    /** Likewise, from an {@code up} command. Its own {@code --data}, if it has one, is another path to {@code data}. */
    public static Up start(ProcessBuilder command, Path data) throws IOException {
        if (!command.command().contains("--data")) {
            command.command().addAll(List.of("--data", data.toString()));
        }
        if (!command.command().contains("--port")) {
            command.command().addAll(List.of("--port", "0"));
        }
        return new Up(command, data);
    }

    /** {@code http://127.0.0.1:PORT}, with no slash at the end. */
    public URI url() {
        return url;
    }

    public Gateway gateway() {
        return new Gateway(url);
    }

    public Path data() {
        return data;
    }

    public Duration timeToReady() {
        return timeToReady;
    }

    public Process process() {
        return process;
    }

    /** The supervisor and everything below it. */
    public List<ProcessHandle> processes() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    /** The child with the given pid file, such as {@code lp-worker-service-1}. Empty while it is being restarted. */
    public Optional<ProcessHandle> child(String name) throws IOException {
        long pid = Long.parseLong(
                Files.readString(data.resolve("run/" + name + ".pid")).strip());
        return process.children().filter(child -> child.pid() == pid).findAny();
    }

    /** Where a child listens, as {@code HOST:PORT}. */
    public String address(String name) throws IOException {
        return address(data, name);
    }

    /** Likewise, for an {@code up} that may not be ready yet. */
    public static String address(Path data, String name) throws IOException {
        return Files.readAllLines(data.resolve("addresses")).stream()
                .filter(line -> line.startsWith(name + "="))
                .findAny()
                .orElseThrow()
                .substring(name.length() + 1);
    }

    /** A client of a service's own port. */
    public Gateway service(String name) throws IOException {
        return new Gateway(URI.create("http://" + address(name)));
    }

    /** Clients of the broker, as an operator would make them. */
    public KafkaClients kafka() throws IOException {
        int port = URI.create("kafka://" + address("kafka")).getPort();
        return new KafkaClients(new LocalKafka(port, DataDirectory.secretIn(data, "kafka-password")).clientSettings());
    }

    /** Logs in to the database, as an operator would. */
    public Connection connectToDatabase() throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + address("postgres") + "/postgres",
                "minshare",
                Files.readString(data.resolve("secrets/postgres-password")));
    }

    /** The sum of the resident set sizes, which counts a shared page once for each process that has it. */
    public long residentBytes() throws IOException, InterruptedException {
        String pids =
                processes().stream().map(each -> String.valueOf(each.pid())).collect(Collectors.joining(","));
        return Launcher.run(new ProcessBuilder("ps", "-o", "rss=", "-p", pids), "")
                .out()
                .lines()
                .mapToLong(kibibytes -> 1024 * Long.parseLong(kibibytes.strip()))
                .sum();
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        stop();
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
    }

    private void stop() {
        process.toHandle().destroy();
        process.onExit().join();
    }
}
