package org.minshare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.minshare.core.engine.Engine;
import org.minshare.model.Instance;

/** A program that was written against a release keeps working, and needs no internal type. */
class PublicApiTest {
    /** A class outside the JDK and the two public packages. */
    private static final Pattern INTERNAL_TYPE = Pattern.compile(
            "(?<![\\w.$])(?!java\\.|org\\.minshare\\.(?:model\\.)?[A-Z])[a-z]\\w*(?:\\.[a-z]\\w*)+\\.[A-Z]");

    @Test
    void everySignatureOfEveryReleaseIsStillThere() throws Exception {
        Collection<String> current = PublicApi.signatures();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/public-api"))) {
            List<Path> releases = files.toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                List<String> released = Files.readAllLines(release);
                assertThat(released).anyMatch(signature -> signature.contains("Solver.solve("));
                assertThat(released)
                        .filteredOn(signature -> !current.contains(signature))
                        .as("gone since %s", release.getFileName())
                        .isEmpty();
            }
        }
    }

    @Test
    void noSignatureShowsAnInternalType() throws Exception {
        assertThat(showingInternalTypes(PublicApi.signatures())).isEmpty();
        assertThat(showingInternalTypes(PublicApi.signaturesOf(Leaky.class))).hasSize(1);
    }

    @Test
    void theModelUsesNothingOfTheEngine() throws Exception {
        for (Class<?> type : PublicApi.types()) {
            if (type.getPackage().equals(Instance.class.getPackage())) {
                try (InputStream file =
                        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                    boolean usesCore = new String(file.readAllBytes(), ISO_8859_1).contains("org/minshare/core");
                    assertThat(usesCore).as("%s uses org.minshare.core", type).isFalse();
                }
            }
        }
    }

    private static List<String> showingInternalTypes(Collection<String> signatures) {
        return signatures.stream().filter(INTERNAL_TYPE.asPredicate()).toList();
    }

    interface Leaky {
        List<Engine> engines(Instance instance);
    }
}
