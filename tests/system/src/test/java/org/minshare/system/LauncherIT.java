package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.harness.Launcher;
import org.minshare.harness.Reply;
import org.minshare.system.support.UnpackedArchive;

/** The {@code minshare} script. Its decisions to build are tested on a tiny checkout, with a stand-in for Maven. */
class LauncherIT {
    private static final String SOURCE = "libs/core/src/main/java/Model.java";

    @TempDir
    Path directory;

    @Test
    void theArchiveSolvesThroughASymlinkInTheCLocaleWithNoHome() throws Exception {
        Files.createSymbolicLink(directory.resolve("first link"), UnpackedArchive.launcher());
        Path link = Files.createSymbolicLink(directory.resolve("second link"), Path.of("first link"));
        Files.writeString(directory.resolve("遺産.csv"), "item,Zoë,花子\nhouse,3,1\ncar,1,3\n");
        ProcessBuilder solve = Launcher.command(link, "solve", "遺産.csv").directory(directory.toFile());
        solve.environment().put("LC_ALL", "C");
        solve.environment().put("XDG_CACHE_HOME", "/dev/null");

        Launcher.Outcome outcome = Launcher.run(solve, "");
        Files.delete(link); // JUnit warns of links that lead out of its directory
        Files.delete(directory.resolve("first link"));
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("Zoë", "花子");
    }

    @Test
    void aBuiltCheckoutRunsWithoutBuilding() throws Exception {
        Launcher.Outcome outcome = Launcher.run(Launcher.command("solve", "-", "--format", "json"), "[[1,2],[2,1]]");
        assertThat(outcome.err()).isEmpty();
        assertThat(Reply.parse(outcome.out()).path("status").asText()).isEqualTo("optimal");
    }

    @Test
    void buildsOnFirstUseAndWhenASourceChanges() throws Exception {
        createCheckout();
        Launcher.Outcome first = Launcher.run(command(), "the user's input");
        assertThat(first.out()).isEqualTo("the user's input");
        assertThat(first.err()).contains("Maven's output");
        assertThat(builds()).singleElement().asString().contains("--projects cli ");

        for (String harmless : List.of("libs/core/src/test/java/ModelTest.java", "libs/core/target/pom.xml")) {
            change(harmless);
            Launcher.run(command(), "");
        }
        assertThat(builds()).hasSize(1);
        change(SOURCE);
        Launcher.run(command(), "");
        assertThat(builds()).hasSize(2);
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        createCheckout();
        ExecutorService shells = Executors.newFixedThreadPool(2);
        Callable<Launcher.Outcome> run = () -> Launcher.run(command(), "input");
        for (Future<Launcher.Outcome> outcome : shells.invokeAll(List.of(run, run))) {
            assertThat(outcome.get().out()).isEqualTo("input");
        }
        shells.shutdown();
        assertThat(builds()).hasSize(1);
    }

    @Test
    void buildsAgainAfterABuildThatWasKilled() throws Exception {
        createCheckout();
        change("cli/target/minshare-cli.jar");
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Files.createDirectories(checkout().resolve("target"));
        Files.createSymbolicLink(checkout().resolve("target/launcher.lock"), Path.of("" + dead.pid()));
        assertThat(Launcher.run(command(), "").status()).isZero();
        assertThat(builds()).hasSize(1);
    }

    @Test
    void explainsAFailedBuildAndAMissingJava() throws Exception {
        createCheckout();
        script("bin/mvn", "exit 1");
        assertThat(Launcher.run(command(), "").err()).endsWith("minshare: the build failed.\n");
        Files.delete(directory.resolve("bin/java"));
        Launcher.Outcome outcome = Launcher.run(command(), "");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("has no bin/java");
    }

    private void createCheckout() throws IOException {
        change("pom.xml");
        change("cli/pom.xml");
        change(SOURCE);
        Files.copy(Launcher.projectRoot().resolve("minshare"), checkout().resolve("minshare"));
        script("bin/java", "cat");
        script("bin/mvn", """
                echo "$*" >> builds; echo "Maven's output"; cat > /dev/null; sleep 1
                mkdir -p cli/target; touch cli/target/minshare-cli.jar""");
    }

    private ProcessBuilder command() {
        ProcessBuilder command = Launcher.command(checkout().resolve("minshare"), "solve", "-");
        command.environment().put("JAVA_HOME", directory.toString());
        command.environment().put("XDG_CACHE_HOME", directory.toString());
        command.environment().put("PATH", directory.resolve("bin") + ":" + System.getenv("PATH"));
        return command;
    }

    private Path checkout() {
        return directory.resolve("a checkout");
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout().resolve("builds"));
    }

    private void change(String path) throws IOException {
        Path file = checkout().resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "changed");
    }

    private void script(String path, String body) throws IOException {
        Path file = directory.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
