package org.minshare.lp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minshare.core.Stop;
import org.minshare.core.lp.LinearProgram;
import org.minshare.core.lp.LpOutcome;
import org.minshare.model.Rational;

/** A process loads its libraries once, so each case runs in processes of its own. */
class NativesTest {
    @TempDir
    private Path directory;

    @Test
    void processesThatStartTogetherShareOneCacheAndNeedNoTemporaryFiles() throws Exception {
        Path cache = directory.resolve("a cache");
        Process first = start(cache);
        Process second = start(cache);

        assertThat(output(first)).isEqualTo("true 1/3");
        assertThat(output(second)).isEqualTo("true 1/3");
        assertThat(cache.toFile().list((parent, name) -> name.startsWith("ortools")))
                .hasSize(1);
    }

    @Test
    void theExactSimplexAnswersAloneWhenNothingCanBeUnpacked() throws Exception {
        Path notADirectory = Files.createFile(directory.resolve("file"));

        assertThat(output(start(notADirectory))).isEqualTo("false 1/3");
    }

    private Process start(Path cache) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dminshare.natives=" + cache,
                        "-Djava.io.tmpdir=" + directory.resolve("missing"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probe.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static String output(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }

    static final class Probe {
        public static void main(String[] arguments) {
            LinearProgram.Row row =
                    new LinearProgram.Row(new int[] {0}, new Rational[] {Rational.of(-3)}, Rational.of(-1));
            LpOutcome outcome =
                    new CertifiedGlop().maximise(new LinearProgram(List.of(Rational.ONE), List.of(row)), Stop.NEVER);
            System.out.print(CertifiedGlop.preload() + " " + ((LpOutcome.Optimal) outcome).value());
        }

        private Probe() {}
    }
}
