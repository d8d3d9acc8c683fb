package org.minshare.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minshare.local.process.StartException;
import picocli.CommandLine;

class ListenOptionsTest {
    private static final Map<String, String> WITH_KEYS = Map.of("MINSHARE_API_KEYS", "a-key-0123456789abcdef");

    @ParameterizedTest
    @CsvSource({"--listen 127.0.0.2 --behind-proxy", "--behind-proxy", "--public-url https://estate.example.org"})
    void needsKeysWhereOthersCanReachTheGateway(String flags) {
        assertThatThrownBy(() -> check(Map.of("MINSHARE_API_KEYS", " "), flags))
                .hasMessageContaining("MINSHARE_API_KEYS");
    }

    @ParameterizedTest
    @CsvSource({
        "--listen 127.0.0.2, needs TLS",
        "--listen 127.0.0.2:8080, the port with --port",
        "--tls-cert pom.xml, go together",
        "--tls-cert missing.pem --tls-key pom.xml, --tls-cert missing.pem does not exist",
        "--tls-cert pom.xml --tls-key pom.xml, holds no private key",
        "--public-url estate.example.org, must be like https://",
        "--public-url https://estate.example.org/#top, must be like https://"
    })
    void namesWhatIsWrong(String flags, String message) {
        assertThatThrownBy(() -> check(WITH_KEYS, flags)).hasMessageContaining(message);
    }

    @Test
    void givesTheGatewayItsAddressAndTheBaseOfLinks() throws Exception {
        GatewayAccess access =
                check(WITH_KEYS, "--listen ::1 --behind-proxy --public-url https://estate.example.org/heirs/");
        assertThat(access.localUrl(80)).hasToString("http://[0:0:0:0:0:0:0:1]:80");
        assertThat(access.environment(80)).containsEntry("MINSHARE_PUBLIC_URL", "https://estate.example.org/heirs");
        assertThat(check(Map.of(), "--listen 127.0.0.1").localUrl(80)).hasToString("http://127.0.0.1:80");
    }

    private static GatewayAccess check(Map<String, String> environment, String flags) throws StartException {
        return CommandLine.populateCommand(new ListenOptions(), flags.split(" "))
                .check(environment, IllegalArgumentException::new, notice -> {});
    }
}
