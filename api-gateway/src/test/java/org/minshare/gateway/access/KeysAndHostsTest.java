package org.minshare.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minshare.gateway.GatewaySettings;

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
    void thePublicUrlIsAnAllowedHostAndOriginAndTheBaseOfLinks() {
        Hosts behindProxy = new Hosts(List.of(), Optional.of("estate.example"), true);

        assertThatCode(() -> behindProxy.check("Estate.example:8443", "https://estate.example:8443", false))
                .doesNotThrowAnyException();
        assertThatCode(() -> behindProxy.check("127.0.0.1:8080", "https://estate.example", false))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> behindProxy.check("other.example", null, false))
                .hasMessageContaining("Host");
        assertThat(new PublicUrl(settings("https://estate.example/")).resolve(null, "/page#token"))
                .isEqualTo("https://estate.example/page#token");
    }

    @Test
    void aPublicUrlBeyondLoopbackNeedsKeysEvenBehindAProxy() {
        GatewaySettings open = settings("https://estate.example");
        GatewaySettings local = settings("http://localhost:8080");

        assertThatThrownBy(() -> new Guard(open, new PublicUrl(open), "127.0.0.1"))
                .hasMessageContaining("MINSHARE_API_KEYS");
        assertThatCode(() -> new Guard(local, new PublicUrl(local), "127.0.0.1"))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"estate.example", "ftp://estate.example", "https://a:b@estate.example", "https://x/#y"})
    void aPublicUrlThatIsNoBaseStopsTheStart(String url) {
        assertThatThrownBy(() -> new PublicUrl(settings(url))).hasMessageContaining("MINSHARE_PUBLIC_URL");
    }

    private static GatewaySettings settings(String publicUrl) {
        return new SmallRyeConfigBuilder()
                .withMapping(GatewaySettings.class)
                .withDefaultValue("minshare.public-url", publicUrl)
                .build()
                .getConfigMapping(GatewaySettings.class);
    }

    @Test
    void beyondLoopbackHostsAreCheckedOnlyIfNamedAndNotForProbes() {
        Hosts named = new Hosts(List.of("estate.example"), Optional.empty(), false);

        assertThatCode(() ->
                        new Hosts(List.of(), Optional.of("public.example"), false).check("other.example", null, false))
                .doesNotThrowAnyException();
        assertThatCode(() -> named.check("other.example", null, true)).doesNotThrowAnyException();
        assertThatThrownBy(() -> named.check("other.example", null, false))
                .hasMessageContaining("MINSHARE_ALLOWED_HOSTS");
    }
}
