package org.minshare.system.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.minshare.harness.Gateway;
import org.minshare.harness.Launcher;
import org.minshare.local.Service;

/** One service's jar with exactly the given variables. Nothing starts it again if it exits. */
public record ServiceProcess(Process process, int port, Path logFile) implements AutoCloseable {

    public static ServiceProcess start(Service service, int port, Map<String, String> variables, Path directory)
            throws IOException {
        Path scratch = Files.createTempDirectory(directory, service.module());
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "-jar",
                service.jar(Launcher.projectRoot()).toString());
        command.environment().clear();
        command.environment().putAll(variables);
        command.environment().put("QUARKUS_HTTP_PORT", String.valueOf(port));
        Path log = scratch.resolve("log");
        return new ServiceProcess(
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), port, log);
    }

    public Gateway client() {
        return new Gateway(URI.create("http://127.0.0.1:" + port));
    }

    public String log() throws IOException {
        return Files.readString(logFile);
    }

    public void awaitReady() throws Exception {
        Eventually.holds(
                "it is ready or has exited",
                () -> !process.isAlive() || client().get("/q/health/ready").status() == 200);
        if (!process.isAlive()) {
            throw new AssertionError("The service has exited: " + log());
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
