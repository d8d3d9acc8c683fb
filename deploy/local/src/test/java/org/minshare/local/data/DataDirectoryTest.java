package org.minshare.local.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.local.process.StartException;

class DataDirectoryTest {
    @TempDir
    Path root;

    @Test
    void takesOverADirectoryAndClosesIt() throws Exception {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path notes = Files.writeString(root.resolve("notes.txt"), "mine");
        open(root).close();
        assertThat(Files.getPosixFilePermissions(root)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(notes).hasContent("mine");
    }

    @Test
    void keepsItsSecretsAndSharesThemWithNoOtherDirectory() throws Exception {
        String secret = secretIn(root.resolve("one"));
        assertThat(secret).hasSizeGreaterThan(32).isEqualTo(secretIn(root.resolve("one")));
        assertThat(secret).isNotEqualTo(secretIn(root.resolve("two")));
    }

    @Test
    void refusesALaterFormat() throws Exception {
        Files.writeString(root.resolve("minshare-format"), "2\n");
        assertRefused(root, "has format 2");
    }

    @Test
    void refusesToOverwriteSomeoneElsesFiles() throws Exception {
        Path theirs =
                Files.writeString(Files.createDirectory(root.resolve("scratch")).resolve("thesis"), "mine");
        assertRefused(root, "\"scratch\" would be overwritten");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void servesNothingOfAKilledRestoreButLetsItRunAgain() throws Exception {
        try (DataDirectory killed = DataDirectory.openForRestore(root, notice -> {})) {
            killed.subdirectory("postgres");
        }
        assertRefused(root, "did not finish");
        try (UnfinishedRestore again = UnfinishedRestore.begin(root, notice -> {})) {
            assertThat(root.resolve("postgres")).doesNotExist();
            again.complete();
        }
        open(root).close();
        assertThatThrownBy(() -> UnfinishedRestore.begin(root, notice -> {})).hasMessageContaining("is not empty");
    }

    @Test
    void refusesPathsThatCannotServe() throws Exception {
        Path file = Files.createFile(root.resolve("file"));
        assertRefused(file, "is a file");
        assertRefused(file.resolve("below"), "can't make");
        assertRefused(root.resolve("$HOME"), "which PostgreSQL can't take");
    }

    @Test
    void endsItsOwnOrphansButNeitherAStrangerInAPidFileNorThoseOfACopy() throws Exception {
        Path original = root.resolve("original");
        Process orphan;
        try (DataDirectory data = open(original)) {
            orphan = idleProcess(data.mark().forJava());
        }
        Process stranger = idleProcess("stranger");
        try {
            Files.writeString(original.resolve("run/kafka.pid"), stranger.pid() + "\n");
            FileUtils.copyDirectory(original.toFile(), root.resolve("copy").toFile());
            open(root.resolve("copy")).close();
            assertThat(orphan.isAlive()).isTrue();

            open(original).close();
            assertThat(orphan.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            orphan.destroyForcibly().waitFor();
            stranger.destroyForcibly().waitFor();
        }
    }

    private static Process idleProcess(String argument) throws IOException {
        return new ProcessBuilder("/bin/sh", "-c", "read line", "sh", argument).start();
    }

    private static String secretIn(Path path) throws Exception {
        try (DataDirectory data = open(path)) {
            return data.secret("password");
        }
    }

    private static void assertRefused(Path path, String message) {
        assertThatThrownBy(() -> open(path)).isInstanceOf(StartException.class).hasMessageContaining(message);
    }

    private static DataDirectory open(Path path) throws Exception {
        return DataDirectory.open(path, notice -> {});
    }
}
