package org.minshare.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads which package uses which from the compiled classes, with the JDK's {@code jdeps}. */
class PackageDependenciesTest {
    private static final Pattern EDGE = Pattern.compile("(org\\.minshare\\S*)\\s+->\\s+(org\\.minshare\\S*)");
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    @BeforeAll
    static void readDependencies() throws URISyntaxException {
        Path classes = Path.of(
                Stop.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int status =
                ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes.toString());

        assertThat(status).as(report.toString()).isZero();
        EDGE.matcher(report.toString())
                .results()
                .forEach(edge -> USES.computeIfAbsent(edge.group(1), unused -> new TreeSet<>())
                        .add(edge.group(2)));
        assertThat(USES.get("org.minshare.core.engine")).contains("org.minshare.model");
    }

    @Test
    void noPackageIsOnACycle() {
        Map<String, Set<String>> onACycle = new TreeMap<>(USES);
        onACycle.keySet().removeIf(name -> !reachedFrom(name, new HashSet<>()).contains(name));

        assertThat(onACycle).isEmpty();
    }

    @Test
    void theModelUsesNothingOfTheCore() {
        assertThat(reachedFrom("org.minshare.model", new HashSet<>()))
                .noneMatch(name -> name.startsWith("org.minshare.core"));
    }

    private static Set<String> reachedFrom(String name, Set<String> reached) {
        for (String used : USES.getOrDefault(name, Set.of())) {
            if (reached.add(used)) {
                reachedFrom(used, reached);
            }
        }
        return reached;
    }
}
