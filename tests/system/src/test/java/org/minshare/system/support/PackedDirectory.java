package org.minshare.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.minshare.harness.Launcher;

/** Some of a directory's files, as a {@code .tar.gz} that the system's tar writes and reads. */
public record PackedDirectory(Path file) {

    /** Kafka's indexes are left out: they are large, and a broker builds them again. */
    public void pack(Path directory, String... paths) throws Exception {
        List<String> command = new ArrayList<>(List.of("-czf", file.toString(), "-C", directory.toString()));
        command.addAll(List.of("--exclude=*.index", "--exclude=*.timeindex"));
        command.addAll(List.of(paths));
        tar(command);
    }

    public void unpack(Path directory) throws Exception {
        Files.createDirectories(directory);
        tar(List.of("--no-same-owner", "-xzf", file.toString(), "-C", directory.toString()));
    }

    private static void tar(List<String> arguments) throws Exception {
        ProcessBuilder tar = new ProcessBuilder("tar");
        tar.command().addAll(arguments);
        Launcher.Outcome outcome = Launcher.run(tar, "");
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }
}
