package org.minshare.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private final Instance.Builder estate = Instance.builder(new long[] {4, -2}, new long[] {1, -5})
            .agents(List.of("Alice", "Bob"))
            .objects(List.of("farm", "debt"));

    @Test
    void fairSharesFollowTheEntitlements() {
        Instance instance = estate.entitlements(Map.of("Bob", Rational.of(3))).build();

        assertThat(instance.fairShare(0)).isEqualTo(Rational.of(1, 2));
        assertThat(instance.fairShare(1)).isEqualTo(Rational.of(-3));
        assertThat(instance.scale(1)).isEqualTo(Rational.of(6));
    }

    @Test
    void anUnknownNameGetsTheNearestOne() {
        assertThatThrownBy(estate.entitlements(Map.of("Bbo", Rational.ONE))::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("entitlements: no agent is named \"Bbo\". Did you mean \"Bob\"?");
    }

    @Test
    void aNameThatOnlyLooksTheSameIsExplained() {
        assertThatThrownBy(estate.agents(List.of("Zoe\u0308", "Zoe")).entitlements(Map.of("Zoë", Rational.ONE))::build)
                .hasMessageContaining("accents are stored differently");
    }

    @Test
    void maxNashNamesTheBurdenThatItRefuses() {
        assertThatThrownBy(estate.fairness(Fairness.MAX_NASH)::build).hasMessageContaining("\"debt\"");
    }

    @Test
    void fractionsWithNoUsableCommonDenominatorAreRefused() {
        List<Rational> harmonic = LongStream.rangeClosed(1, 100_000)
                .mapToObj(denominator -> Rational.of(1, denominator))
                .toList();

        assertThatThrownBy(Instance.builder(List.of(harmonic))::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("values[0]", "3,000 digits");
        assertThat(Instance.builder(List.of(harmonic.subList(0, 1000))).build().objectCount())
                .isEqualTo(1000);
    }
}
