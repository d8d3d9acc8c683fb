package org.minshare.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path directory;

    @Test
    void theSummaryIsPrintedAndSavedWithProgressApart() {
        assertThat(experiment("[[1], [1]]\n[[-1], [-1]]\n")).isZero();
        assertThat(out.toString(UTF_8)).hasLineCount(1).startsWith("{\"instances\":2,\"unreadable\":0,");
        assertThat(directory.resolve("summary.json")).hasContent(out.toString(UTF_8));
        assertThat(err.toString(UTF_8)).contains("1 of 2 instances done", "2 of 2 instances done");
    }

    @Test
    void aBadLineIsReportedAndTheRestAreStudied() {
        assertThat(experiment("[[1], [1]]\n[[\"lots\"]]\n")).isEqualTo(2);
        assertThat(out.toString(UTF_8)).startsWith("{\"instances\":1,\"unreadable\":1,");
        assertThat(err.toString(UTF_8)).contains("line 2: ", "lots");
    }

    private int experiment(String batch) {
        Console console = new Console(new ByteArrayInputStream(batch.getBytes(UTF_8)), out, err, Map.of());
        return Main.run(console, "experiment", "-", "--out", directory.toString(), "--format", "json");
    }
}
