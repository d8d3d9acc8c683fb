package org.minshare.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysAndHostsTest {
    private static final String OLD = "an-old-key-of-16-characters";
    private static final String NEW = "a-new-key-of-16-characters";

    @Test
    void onlyLoopbackGoesWithoutKeys() {
        assertThat(new ApiKeys(List.of(), true).ownerOf(null)).isPresent();
        assertThatThrownBy(() -> new ApiKeys(List.of(), false)).hasMessageContaining("MINSHARE_API_KEYS");
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1,true", "localhost,true", "::1,true", "0.0.0.0,false", "::,false", "127.example,false"})
    void tellsLoopbackFromOtherAddresses(String address, boolean loopback) {
        assertThat(Hosts.isLoopback(address)).isEqualTo(loopback);
    }

    @Test
    void aWeakOrRepeatedKeyStopsTheStartAndIsNotQuoted() {
        assertThatThrownBy(() -> new ApiKeys(List.of(OLD, "alice:tiny"), true))
                .hasMessageContaining("key 2 is shorter than 16")
                .hasMessageNotContaining("tiny");
        assertThatThrownBy(() -> new ApiKeys(List.of("alice:" + OLD, "bob:" + OLD), true))
                .hasMessageContaining("key 2 repeats");
    }

    @Test
    void keysShareJobsOnlyUnderOneOwner() {
        ApiKeys rotated = new ApiKeys(List.of("alice:" + OLD, " alice: " + NEW), false);
        ApiKeys apart = new ApiKeys(List.of(OLD, NEW), false);

        assertThat(rotated.ownerOf(OLD)).isPresent().isEqualTo(rotated.ownerOf(NEW));
        assertThat(apart.ownerOf(OLD)).isPresent().isNotEqualTo(apart.ownerOf(NEW));
        assertThat(rotated.ownerOf("alice")).isEmpty();
        assertThat(rotated.ownerOf(null)).isEmpty();
    }

    @Test
    void beyondLoopbackHostsAreCheckedOnlyIfNamedAndNotForProbes() {
        Hosts named = new Hosts(List.of("estate.example"), false);

        assertThatCode(() -> new Hosts(List.of(), false).check("other.example", null, false))
                .doesNotThrowAnyException();
        assertThatCode(() -> named.check("other.example", null, true)).doesNotThrowAnyException();
        assertThatThrownBy(() -> named.check("other.example", null, false))
                .hasMessageContaining("MINSHARE_ALLOWED_HOSTS");
    }
}
