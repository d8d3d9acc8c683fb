package org.minshare.local.process;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One program, kept running by a thread of its own. */
final class Child {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
    private static final Duration STEADY_AFTER = Duration.ofSeconds(10);

    private final Program program;
    private final Path pidFile;
    private final LogFile log;
    private final Consumer<String> notices;
    private @Nullable Process process;
    private boolean pidWritten;
    private boolean stopping;
    private int deaths;

    Child(Program program, Path pidFile, LogFile log, Consumer<String> notices) {
        this.program = program;
        this.pidFile = pidFile;
        this.log = log;
        this.notices = notices;
    }

    String name() {
        return program.name();
    }

    LogFile log() {
        return log;
    }

    synchronized int deaths() {
        return deaths;
    }

    /** Starts the program, and again whenever it ends, until {@link #askToStop}. */
    void keepRunning() {
        Thread keeper = new Thread(this::restartUntilStopped, "keep-" + name());
        keeper.setDaemon(true);
        keeper.start();
    }

    /** Starts the program once. Null if it is too late for that. */
    synchronized @Nullable Process launch() throws IOException {
        if (stopping) {
            return null;
        }
        program.beforeStart().run();
        ProcessBuilder builder = new ProcessBuilder(Commands.inNewSession(program.command()))
                .directory(program.directory().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(Redirect.appendTo(log.path().toFile()))
                .redirectErrorStream(true);
        // Variables that are left as they are keep their bytes, whatever their encoding.
        builder.environment().keySet().retainAll(program.environment().keySet());
        program.environment().forEach((name, value) -> {
            if (!value.equals(System.getenv(name))) {
                builder.environment().put(name, value);
            }
        });
        Process started = builder.start();
        process = started;
        pidWritten = false;
        try {
            writePid();
        } catch (IOException e) {
            notices.accept("could not write " + pidFile + ": " + e.getMessage());
        }
        return started;
    }

    /** Does nothing once it has succeeded for the present process. It fails while the disk is full. */
    synchronized void writePid() throws IOException {
        if (process != null && !pidWritten && !stopping) {
            Path draft = Files.writeString(pidFile.resolveSibling("." + name()), process.pid() + "\n");
            Files.move(draft, pidFile, ATOMIC_MOVE);
            pidWritten = true;
        }
    }

    private void restartUntilStopped() {
        Duration pause = FIRST_PAUSE;
        try {
            while (true) {
                long began = System.nanoTime();
                String fate = runOnce();
                if (!countDeath()) {
                    return;
                }
                if (System.nanoTime() - began > STEADY_AFTER.toNanos()) {
                    pause = FIRST_PAUSE;
                }
                notices.accept(name() + " " + fate + "; starting it again in " + pause.toMillis() + " ms");
                Thread.sleep(pause.toMillis());
                pause = Duration.ofMillis(Math.min(2 * pause.toMillis(), LONGEST_PAUSE.toMillis()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String runOnce() throws InterruptedException {
        try {
            Process started = launch();
            return started == null ? "was stopped" : "ended with status " + started.waitFor();
        } catch (IOException e) {
            return "could not be started (" + e.getMessage() + ")";
        }
    }

    private synchronized boolean countDeath() {
        deaths++;
        return !stopping;
    }

    synchronized void askToStop() {
        stopping = true;
        if (process != null) {
            program.stopSignal().send(process.toHandle());
            Signal.CONT.send(process.toHandle()); // a paused process can't act on the request
        }
    }

    /** Waits for the end until the deadline, in {@link System#nanoTime} terms, and then forces it. */
    synchronized void awaitEnd(long deadline) {
        if (process != null) {
            Process last = process;
            last.onExit()
                    .completeOnTimeout(last, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                    .join();
            if (last.isAlive()) {
                notices.accept(name() + " did not stop in time; killing it");
                killWithDescendants(last.toHandle());
                last.onExit().join();
            }
        }
        try {
            Files.deleteIfExists(pidFile);
        } catch (IOException e) {
            notices.accept("could not remove " + pidFile + ": " + e.getMessage());
        }
    }

    static void killWithDescendants(ProcessHandle process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        Signal.KILL.send(process);
        descendants.forEach(Signal.KILL::send);
    }
}
