package org.minshare.local.process;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Keeps a group of programs running, and ends them together. */
public final class Supervisor implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(12);
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final int DEATHS_AT_START = 4;
    private static final int UPKEEP_SECONDS = 2;

    private final Path pidDirectory;
    private final Path logDirectory;
    private final Consumer<String> notices;
    private final List<Child> children = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService upkeep = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // close() ends the task with its executor
    public Supervisor(Path pidDirectory, Path logDirectory, Consumer<String> notices) {
        this.pidDirectory = pidDirectory;
        this.logDirectory = logDirectory;
        this.notices = notices;
        upkeep.scheduleWithFixedDelay(this::tendFiles, UPKEEP_SECONDS, UPKEEP_SECONDS, TimeUnit.SECONDS);
    }

    /** Starts the program, and restarts it with a growing pause whenever it ends. */
    public void keepRunning(Program program) {
        adopt(program).keepRunning();
    }

    /** Runs a program to its end, which must be a success. */
    public void runToEnd(Program program) throws IOException, InterruptedException {
        Child child = adopt(program);
        try {
            int status = Objects.requireNonNull(child.launch()).waitFor();
            if (status != 0) {
                throw new StartException(program.name() + " ended with status " + status + ". "
                        + child.log().excerpt());
            }
        } finally {
            end(List.of(child));
        }
    }

    /** Waits until something is ready. Gives up if a child keeps dying, because it will then never be. */
    public void awaitStart(String what, Polling.Condition<IOException> ready) throws IOException, InterruptedException {
        if (!Polling.until(() -> noChildKeepsDying() && ready.holds(), START_LIMIT)) {
            throw new StartException(
                    what + " was not ready after " + START_LIMIT.toMinutes() + " minutes. See " + logDirectory);
        }
    }

    private boolean noChildKeepsDying() throws IOException {
        for (Child child : children) {
            if (child.deaths() >= DEATHS_AT_START) {
                throw new StartException(child.name() + " keeps ending as it starts. "
                        + child.log().excerpt());
            }
        }
        return true;
    }

    private Child adopt(Program program) {
        LogFile log = new LogFile(logDirectory.resolve(program.name() + ".log"));
        Child child = new Child(program, pidDirectory.resolve(program.name() + ".pid"), log, notices);
        children.add(child);
        return child;
    }

    private void tendFiles() {
        for (Child child : children) {
            try {
                child.writePid();
                child.log().rotateIfFull();
            } catch (IOException e) {
                notices.accept(
                        "could not write the pid file or rotate the log of " + child.name() + ": " + e.getMessage());
            }
        }
    }

    private void end(List<Child> ending) {
        long deadline = System.nanoTime() + GRACE.toNanos();
        ending.forEach(Child::askToStop);
        ending.forEach(child -> child.awaitEnd(deadline));
        children.removeAll(ending);
    }

    /** Returns when every child has ended, even if this thread is interrupted. */
    @Override
    public void close() {
        upkeep.shutdown();
        end(List.copyOf(children));
    }
}
