package org.minshare.local.process;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * An argument on the command line of every child, which says whose it is.
 *
 * <p>A pid file can't say that: after a reboot its number belongs to a stranger, and a supervisor may be killed before
 * it has written the file.
 */
public record OwnerMark(String id) {
    private static final Duration GRACE = Duration.ofSeconds(5);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    public String forJava() {
        return "-Dminshare.owner=" + id;
    }

    public String forPostgres() {
        return "--minshare.owner=" + id;
    }

    /**
     * Ends this user's processes that carry the mark, and returns how many there were. The caller must hold the lock
     * that proves that their supervisor is gone.
     */
    public int endOrphans() throws StartException, InterruptedException {
        Optional<String> user = ProcessHandle.current().info().user();
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(process -> isOn(process) && process.info().user().equals(user))
                .toList();
        orphans.forEach(Signal.TERM::send);
        if (!Polling.until(() -> orphans.stream().noneMatch(this::isOn), GRACE)) {
            orphans.forEach(Child::killWithDescendants);
            if (!Polling.until(() -> orphans.stream().noneMatch(this::isOn), PATIENCE)) {
                throw new StartException("processes of an earlier run would not end: "
                        + orphans.stream().filter(this::isOn).toList());
            }
        }
        return orphans.size();
    }

    /** False once the process has ended, even while nobody has reaped it: a zombie has no command line. */
    private boolean isOn(ProcessHandle process) {
        return process.info()
                .commandLine()
                .map(line -> List.of(line.split(" ")))
                .filter(words -> words.contains(forJava()) || words.contains(forPostgres()))
                .isPresent();
    }
}
