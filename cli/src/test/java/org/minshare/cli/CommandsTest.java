package org.minshare.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String FARM = "[[4,2.5,1],[1.25,2,5]]";
    private static final String BATCH = FARM + "\n{\"valeus\":[[1]]}\n\n[[1],[1]]\n";

    @ParameterizedTest
    @ValueSource(strings = {"estate.csv", "partnership.csv", "chores.csv", "options.json", "batch.jsonl"})
    void everyExampleIsProvedWithoutAWarning(String example) {
        Run run = Run.of("", "solve", "../examples/" + example, "--format", "json");

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).contains("\"status\":\"optimal\"", "\"warnings\":[]"));
    }

    @Test
    void flagsOverrideTheFile() {
        String instance = "{\"values\":[[10,18,1,1],[10,18,1,1],[10,10,5,5]],\"fairness\":\"envy-free\"}";

        assertThat(Run.of(instance, "solve", "-", "--format", "json").out()).contains("\"cost\":\"2\"");
        assertThat(Run.of(instance, "solve", "-", "--format", "json", "--fairness", "proportional")
                        .out())
                .contains("\"cost\":\"0\"");
    }

    @Test
    void anInfeasibleAnswerIsAnAnswer() {
        Run run = Run.of("item,A,B\nhouse,1,1", "solve", "-", "--indivisible", "house");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("An envy-free division exists if house may be shared.");
    }

    @Test
    void aBatchGoesOnPastABadLine() {
        Run run = Run.of(BATCH, "solve", "-", "--format", "json", "--threads", "1");
        List<String> lines = run.out().lines().toList();

        assertThat(run.status()).isEqualTo(2);
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).contains("\"utilities\":[\"13/2\",\"5\"]");
        assertThat(lines.get(1)).contains("\"status\":400", "Did you mean \\\"values\\\"?", "\"line\":2");
        assertThat(lines.get(2)).contains("\"sharings\":1");
    }

    @Test
    void aBatchIsOneTableInCsvAndSectionsInText() {
        assertThat(Run.of(BATCH, "solve", "-", "--format", "csv").out())
                .containsOnlyOnce("agent,object")
                .contains(",error,,,line 2,", "Agent 2,Object 1,50,0.50,0.50,0.50,optimal,1,1,line 4,");
        assertThat(Run.of(BATCH, "solve", "-").out())
                .containsSubsequence("=== Line 1 ===", "=== Line 2 ===\nNot answered.", "=== Line 4 ===");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                           | [[1]]     | Name a command
            slove -                      | [[1]]     | Did you mean
            solve                        | [[1]]     | FILE
            solve - --thread 2           | [[1]]     | --threads
            solve - --threads 0          | [[1]]     | from 1 to 1024
            solve - --format xml         | [[1]]     | The choices are text, json, csv
            solve - --fairness envyfree  | [[1]]     | Did you mean "envy-free"?
            solve - --time-limit 0       | [[1]]     | must be above 0
            solve - --server localhost   | [[1]]     | Give an address
            solve no-such-file.csv       | ''        | no-such-file.csv
            solve .                      | ''        | Can't read
            solve -                      | ''        | empty
            solve - --format json        | [[1],[]]  | row 2 has 0 entries
            verify -                     | [[1]]     | allocation: the field is missing
            analyze - --format csv       | [[1]]     | Give text or json
            graphs - --max-sharings -1   | [[1]]     | 0 or more
            jobs                         | ''        | --server
            """)
    void badInputAndUsageGiveStatusTwoAndTheCause(String command, String input, String cause) {
        Run run = Run.of(input, command.isEmpty() ? new String[0] : command.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
    }

    @Test
    void verifyExplainsAndImproveRepairs() {
        assertThat(Run.of("", "verify", "../examples/proposal.json").out())
                .contains("Omar envies Maya by 66,000.", "Omar gets 33,000 less than their fair share.")
                .containsPattern("not Pareto-optimal.*\n.* gives ");
        assertThat(Run.of("", "verify", "../examples/proposal.json", "--format", "json")
                        .out())
                .contains(
                        "\"proportional\":false,\"envyFree\":false,\"paretoOptimal\":false,\"sharings\":1", "\"trade\"")
                .doesNotContain("\"weights\"");

        String improved = Run.of("", "improve", "../examples/proposal.json", "--format", "json")
                .out();
        String allocation = improved.substring(improved.indexOf("\"allocation\""), improved.indexOf(",\"utilities\""));
        String again = "{\"values\":[[180000,48000,9000],[165000,70000,4000]]," + allocation + "}";

        assertThat(Run.of(again, "verify", "-", "--format", "json").out())
                .contains("\"paretoOptimal\":true", "\"weights\"");
        assertThat(Run.of("", "improve", "../examples/proposal.json").out()).containsPattern("Omar +86,500 ");
    }

    @Test
    void graphsAndAnalyzeNameWhatTheyFind() {
        assertThat(Run.of(FARM, "graphs", "-", "--format", "json").out().lines())
                .hasSize(7)
                .contains("{\"owners\":[[\"Agent 1\"],[\"Agent 1\",\"Agent 2\"],[\"Agent 2\"]],\"sharings\":1}");
        assertThat(Run.of(FARM, "graphs", "-", "--max-sharings", "0").out().lines())
                .hasSize(4);
        assertThat(Run.of("item,A,B\nx,1,2\ny,-1,-2\nz,0,-1", "analyze", "-", "--format", "json")
                        .out())
                .contains("\"degeneracy\":1", "\"goods\":[\"x\"],\"bads\":[\"y\"],\"neutral\":[\"z\"]");
        assertThat(Run.of("[[1,2],[2,4]]", "analyze", "-").out()).contains("Alike agents: Agent 1, Agent 2");
    }

    @Test
    void helpListsTheCommandsAndGivesExamples() {
        assertThat(Run.of("", "--help").out()).containsPattern("\n +up +Starts").contains("Examples:");
        assertThat(Run.of("", "solve", "--help").out()).contains("--time-limit", "minshare solve examples/estate.csv");
        assertThat(Run.of("", "help", "verify").out()).contains("minshare verify examples/proposal.json");
        assertThat(Run.of("", "--version").out()).startsWith("minshare ");
    }
}
