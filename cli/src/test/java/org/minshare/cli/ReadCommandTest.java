package org.minshare.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReadCommandTest {
    private static final String INVENTORY = "item,Value,promised to\nFlat,200000,\nRing,900,Ada\n";

    @Test
    void showsTheTableThatWouldBeDivided() {
        Run run = Run.of(INVENTORY, "read", "-", "--agents", "Ada,Bo");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("Dividing 2 items between Ada and Bo, in equal shares.\nWarning: ")
                .containsPattern("Flat +200,000 +200,000\n +Ring \\[only for Ada] +900 +900\n");
    }

    @Test
    void aRefusalInJsonStillShowsTheSheet() {
        Run run = Run.of(INVENTORY, "read", "-", "--format", "json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("\"option\":\"agents\"", "\"objects\":[\"Flat\",\"Ring\"]");
        assertThat(run.err()).contains("--agents");
    }

    @Test
    void readsEachLineOfABatch() {
        Run run = Run.of("[[1, 2], [3, 4]]\n[[5], [6]]\n", "read", "-", "--format", "json");

        assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.startsWith("{\"instance\":"));
    }
}
