package org.minshare.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralEnvironmentTest {
    @ParameterizedTest
    @ValueSource(strings = {"pa$$word", "${unset}", "a\\$b", "ends in $", "${"})
    void aVariableIsTakenAsWrittenAndDefaultsStillExpand(String password) {
        SmallRyeConfig config = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withInterceptors(new LiteralEnvironment())
                .withSources(new EnvConfigSource(Map.of("QUARKUS_DATASOURCE_PASSWORD", password), 300))
                .withDefaultValue("derived", "${unset:a default}")
                .build();

        assertThat(config.getValue("quarkus.datasource.password", String.class)).isEqualTo(password);
        assertThat(config.getValue("derived", String.class)).isEqualTo("a default");
    }
}
