package org.minshare.local.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The parts of command lines that children have in common. */
public final class Commands {
    /**
     * Leaves out the optimising compiler. A process that mostly moves messages starts sooner and holds less memory
     * without it, and its compiler threads don't take cores from the search.
     */
    public static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    /** The launcher names the option for huge pages where the system gives them on request. */
    private static final String PAGE_OPTION = System.getProperty("minshare.page-option", "");

    private static final List<String> NEW_SESSION = newSessionPrefix();

    private Commands() {}

    /** The start of a command for a small JVM that writes its temporary files only to {@code scratch}. */
    public static List<String> java(OwnerMark mark, Path scratch, int maxHeapMegabytes) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                mark.forJava(),
                "-Xms96m",
                "-Xmn48m",
                "-Xmx" + maxHeapMegabytes + "m",
                "-XX:+UseSerialGC",
                // Code that runs once for each job would otherwise be interpreted for the first hundreds of them.
                "-XX:CompileThresholdScaling=0.2",
                "-XX:ReservedCodeCacheSize=240m", // the quick compiler alone would get 48 MB
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Djdk.nio.maxCachedBufferSize=262144",
                "-Djava.net.preferIPv4Stack=true",
                "-Dfile.encoding=UTF-8",
                "-Djava.io.tmpdir=" + scratch));
        if (!PAGE_OPTION.isEmpty()) {
            command.add(PAGE_OPTION);
        }
        return command;
    }

    /**
     * A terminal sends Ctrl-C to its whole foreground group. In a session of its own a child doesn't get it, and the
     * supervisor can stop the children in order. The pid stays that of the command.
     */
    static List<String> inNewSession(List<String> command) {
        return Stream.concat(NEW_SESSION.stream(), command.stream()).toList();
    }

    private static List<String> newSessionPrefix() {
        if (isInstalled("setsid")) {
            return List.of("setsid");
        }
        // macOS has no setsid command.
        return isInstalled("perl") ? List.of("perl", "-MPOSIX", "-e", "setsid; exec {$ARGV[0]} @ARGV") : List.of();
    }

    private static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    }
}
