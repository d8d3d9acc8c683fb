package org.minshare.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpCommandTest {
    @ParameterizedTest
    @CsvSource({
        "--port=70000, --port is 70000",
        "--port=http, 'http'",
        "--workers=0, --workers is 0",
        "--enumerators=-1, --enumerators is -1",
        "--data=, --data is empty",
        "--wrokers=2, --wrokers"
    })
    void refusesBadUsage(String argument, String message) {
        StringWriter errors = new StringWriter();
        int status =
                new UpCommand().commandLine().setErr(new PrintWriter(errors)).execute(argument);
        assertThat(status).isEqualTo(2);
        assertThat(errors.toString()).contains(message).doesNotContain("\tat ");
    }
}
