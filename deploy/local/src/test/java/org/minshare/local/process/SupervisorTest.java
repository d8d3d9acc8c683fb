package org.minshare.local.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    @TempDir
    Path directory;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    @Test
    void restartsAKilledChildAndEndsAPausedOne() throws Exception {
        Path pidFile = directory.resolve("child.pid");
        ProcessHandle second;
        try (Supervisor supervisor = supervisor()) {
            supervisor.keepRunning(shell("exec sleep 600"));
            supervisor.awaitStart("the child", () -> Files.exists(pidFile));
            ProcessHandle first = process(pidFile);
            Signal.KILL.send(first);
            supervisor.awaitStart("its successor", () -> pid(pidFile) != first.pid());
            second = process(pidFile);
            Signal.STOP.send(second);
        }
        assertThat(second.isAlive()).isFalse();
        assertThat(pidFile).doesNotExist();
        assertThat(notices).containsExactly("child ended with status 137; starting it again in 200 ms");
    }

    @Test
    void backsOffAndGivesUpOnAChildThatNeverStarts() {
        try (Supervisor supervisor = supervisor()) {
            supervisor.keepRunning(shell("echo no disk; exit 3"));
            assertThatThrownBy(() -> supervisor.awaitStart("the child", () -> false))
                    .isInstanceOf(StartException.class)
                    .hasMessageContainingAll("child keeps ending", "no disk", "child.log");
        }
        assertThat(String.join("\n", notices)).containsSubsequence("200 ms", "400 ms", "800 ms");
    }

    @Test
    void rotatesTheLogOfARunningChild() throws Exception {
        Path log = directory.resolve("child.log");
        try (Supervisor supervisor = supervisor()) {
            supervisor.keepRunning(shell("head -c " + (LogFile.MAX_BYTES + 1) + " /dev/zero;"
                    + " while [ -s child.log ]; do sleep 1; done; echo later; exec sleep 600"));
            supervisor.awaitStart("the rotation", () -> Files.exists(log) && Files.size(log) == "later\n".length());
        }
        assertThat(log).hasContent("later");
        assertThat(directory.resolve("child.log.1")).hasSize(LogFile.MAX_BYTES + 1);
    }

    private Supervisor supervisor() {
        return new Supervisor(directory, directory, notices::add);
    }

    private Program shell(String script) {
        return new Program(
                "child", List.of("/bin/sh", "-c", script), System.getenv(), directory, Signal.TERM, () -> {});
    }

    private static long pid(Path pidFile) throws IOException {
        return Long.parseLong(Files.readString(pidFile).strip());
    }

    private static ProcessHandle process(Path pidFile) throws IOException {
        return ProcessHandle.of(pid(pidFile)).orElseThrow();
    }
}
