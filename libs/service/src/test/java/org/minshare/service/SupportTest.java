package org.minshare.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SupportTest {
    @Test
    void aLoggedFaultShowsWhereButNotWhat() {
        String logged = Faults.describe(new IllegalStateException("farm: 4", new ArithmeticException("house: 2.5")));

        assertThat(logged)
                .contains("IllegalStateException", "ArithmeticException", "SupportTest")
                .doesNotContain("farm", "house");
    }

    @Test
    void noServiceStartsWithoutAnInternalToken() {
        assertThatThrownBy(() -> Secrets.internalToken(Optional.empty()))
                .hasMessageContaining("MINSHARE_INTERNAL_TOKEN");
        assertThatThrownBy(() -> Secrets.internalToken(Optional.of("short"))).hasMessageContaining("16 characters");
    }

    @Test
    void theCacheKeepsOneHugeJobBesideSmallOnesButNotTwo() {
        JobCache<Long> cache = new JobCache<>(size -> size);
        UUID huge = UUID.randomUUID();
        cache.get(huge, () -> 1L << 30);

        cache.get(UUID.randomUUID(), () -> 1L);
        assertThat(cache.get(huge, () -> -1L)).isEqualTo(1L << 30);

        cache.get(UUID.randomUUID(), () -> 1L << 30);
        assertThat(cache.get(huge, () -> -1L)).isEqualTo(-1L);
    }
}
