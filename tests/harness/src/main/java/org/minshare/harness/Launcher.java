package org.minshare.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The {@code minshare} script of the checkout that holds the working directory. */
public final class Launcher {
    private static final int LIMIT_MINUTES = 10;

    /** What a finished command left. */
    public record Outcome(int status, String out, String err) {}

    private Launcher() {}

    public static Path projectRoot() {
        for (Path directory = Path.of("").toAbsolutePath(); directory != null; directory = directory.getParent()) {
            if (Files.isRegularFile(directory.resolve("minshare")) && Files.exists(directory.resolve("pom.xml"))) {
                return directory;
            }
        }
        throw new IllegalStateException("The working directory is not inside a checkout of minshare.");
    }

    /** A command that runs on this JVM's Java, and that the caller may adjust. */
    public static ProcessBuilder command(String... arguments) {
        return command(projectRoot().resolve("minshare"), arguments);
    }

    public static ProcessBuilder command(Path launcher, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(launcher.toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command;
    }

    /** Runs a command to its end, with the given standard input. */
    public static Outcome run(ProcessBuilder command, String input) throws IOException, InterruptedException {
        Path in = Files.writeString(Files.createTempFile("minshare", ".in"), input);
        Path out = Files.createTempFile("minshare", ".out");
        Path err = Files.createTempFile("minshare", ".err");
        Process process = command.redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new IllegalStateException(command.command() + " did not end: " + Files.readString(err));
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroy();
            for (Path file : List.of(in, out, err)) {
                Files.delete(file);
            }
        }
    }
}
