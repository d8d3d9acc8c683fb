package org.minshare.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The manners that only a real process shows. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path temporary;

    private Process process;

    @AfterEach
    void end() {
        process.destroyForcibly();
    }

    private BufferedReader start(String input, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C");
        process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        return process.inputReader(UTF_8);
    }

    /** Forty agents who nearly agree: no search proves it, and no listing of its graphs ends. */
    private static String endless() {
        Random random = new Random(3);
        int[] appraisal = random.ints(70, 10_000, 1_000_000).toArray();
        return IntStream.range(0, 40)
                .mapToObj(agent -> IntStream.of(appraisal)
                        .mapToObj(value -> value + random.nextInt(value / 20))
                        .toList())
                .toList()
                .toString();
    }

    @Test
    void printsAnyScriptInTheCLocaleAndGivesTheBestSoFarOnASignal() throws Exception {
        String first = "{\"agents\":[\"Ελένη\",\"李\"],\"values\":[[1,2],[2,1]]}\n";
        BufferedReader out = start(first + endless(), "solve", "-", "--format", "json", "--time-limit", "3600");

        assertThat(out.readLine()).contains("\"Ελένη\",\"李\"");
        // Nothing outside shows when the second search has begun, but parsing it takes far less processor time.
        Duration before = processorTime();
        while (process.isAlive() && processorTime().minus(before).toMillis() < 1_500) {
            Thread.sleep(50);
        }
        process.toHandle().destroy();

        assertThat(out.readLine())
                .containsPattern("\"status\":\"(feasible|unknown)\"")
                .contains("\"lowerBound\"");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aClosedPipeEndsItQuietly() throws Exception {
        try (BufferedReader out = start(endless(), "graphs", "-")) {
            assertThat(out.readLine()).startsWith("Object 1: Agent");
        }

        assertThat(process.waitFor()).isZero();
        assertThat(process.getErrorStream()).isEmpty();
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }
}
