package org.minshare.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.minshare.harness.Launcher;
import org.minshare.harness.Up;
import org.minshare.local.process.Signal;
import org.minshare.system.support.Logs;
import org.minshare.system.support.Stack;

/** An {@code up} on a small disk, whose services reach Kafka and PostgreSQL through proxies. */
public final class FaultyStack implements AutoCloseable {
    private static final int TOP_UP_MILLIS = 100;

    private final Optional<SmallDisk> disk;
    private final Path data;
    private final Path logs;
    private final Map<String, Proxy> proxies;
    private final Stack stack;

    /** The logs stay in the directory, off the small disk, so that those of a failed run can be read. */
    public FaultyStack(Path directory, int diskMegabytes) throws IOException {
        Path mountPoint = Files.createDirectories(directory.resolve("disk"));
        disk = SmallDisk.mount(mountPoint, diskMegabytes);
        data = Files.createDirectory(
                disk.map(SmallDisk::path).orElse(mountPoint).resolve("data"));
        logs = Files.createDirectory(directory.resolve("logs"));
        Files.createSymbolicLink(data.resolve("logs"), logs);
        proxies = Map.of(
                "kafka", new Proxy(() -> port("kafka"), true),
                "postgres", new Proxy(() -> port("postgres"), false));
        // System properties beat the variables that `up` sets. Quarkus reads Kafka's under both spellings.
        String throughProxies =
                "-Dkafka.bootstrap.servers=%1$s -DKAFKA_BOOTSTRAP_SERVERS=%1$s -Dquarkus.datasource.jdbc.url=jdbc:postgresql://%2$s/postgres"
                        .formatted(
                                proxies.get("kafka").address(),
                                proxies.get("postgres").address());
        stack = new Stack(data, command -> {
            command.command().addAll(0, disk.map(SmallDisk::prefix).orElse(List.of()));
            command.command()
                    .addAll(List.of("--data", mountPoint.resolve("data").toString()));
            command.environment().put("MINSHARE_SERVICE_JAVA_OPTS", throughProxies);
        });
    }

    private int port(String server) throws IOException {
        return URI.create("tcp://" + Up.address(data, server)).getPort();
    }

    public Stack stack() {
        return stack;
    }

    public Logs logs() {
        return new Logs(logs);
    }

    public boolean canFillItsDisk() {
        return disk.isPresent();
    }

    /** How many bytes the server has sent through its proxy. */
    public long bytesFrom(String server) {
        return proxies.get(server).bytesAnswered();
    }

    /** Returns when the fault is over, which a kill and a cut are at once. {@code meanwhile} runs as it has begun. */
    public void inflict(Fault fault, Duration length, Runnable meanwhile) throws Exception {
        switch (fault.kind()) {
            case KILL -> {
                Signal.KILL.send(stack.child(fault.target()));
                meanwhile.run();
            }
            case KILL_UP -> killUp(meanwhile);
            case PAUSE -> pause(stack.child(fault.target()), length, meanwhile);
            case CUT -> {
                meanwhile.run();
                proxies.get(fault.target()).cut();
            }
            case STALL -> stall(proxies.get(fault.target()), length, meanwhile);
            case FULL_DISK -> fill(disk.orElseThrow(), length, meanwhile);
        }
    }

    private void killUp(Runnable meanwhile) throws Exception {
        List<ProcessHandle> orphans = stack.up().process().children().toList();
        stack.up().process().destroyForcibly().waitFor();
        meanwhile.run();
        stack.restart(Launcher.projectRoot().resolve("minshare"));
        assertThat(orphans).allMatch(orphan -> orphan.info().command().isEmpty(), "ended by the next up");
    }

    private static void pause(ProcessHandle child, Duration length, Runnable meanwhile) throws InterruptedException {
        List<ProcessHandle> family =
                Stream.concat(Stream.of(child), child.descendants()).toList();
        family.forEach(Signal.STOP::send);
        try {
            meanwhile.run();
            Thread.sleep(length.toMillis());
        } finally {
            family.forEach(Signal.CONT::send);
        }
    }

    private static void stall(Proxy proxy, Duration length, Runnable meanwhile) throws InterruptedException {
        proxy.stall();
        try {
            meanwhile.run();
            Thread.sleep(length.toMillis());
        } finally {
            proxy.resume();
        }
    }

    /** It goes on filling, because a process that dies gives back its temporary files. */
    private static void fill(SmallDisk disk, Duration length, Runnable meanwhile) throws Exception {
        disk.fill();
        try {
            meanwhile.run();
            for (long waited = 0; waited < length.toMillis(); waited += TOP_UP_MILLIS) {
                Thread.sleep(TOP_UP_MILLIS);
                disk.fill();
            }
        } finally {
            disk.free();
        }
    }

    @Override
    public void close() throws IOException {
        stack.close();
        for (Proxy proxy : proxies.values()) {
            proxy.close();
        }
        disk.ifPresent(SmallDisk::close);
    }
}
