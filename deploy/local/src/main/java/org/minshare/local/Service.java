package org.minshare.local;

import java.nio.file.Files;
import java.nio.file.Path;
import org.minshare.local.process.StartException;

/** The four services, and the JVM that each gets. */
public enum Service {
    GATEWAY("api-gateway", 256, false),
    RESULTS("results-service", 512, false),
    ENUMERATOR("enumerator-service", 768, true),
    WORKER("lp-worker-service", 768, true);

    private final String module;
    private final int maxHeapMegabytes;
    private final boolean computes;

    Service(String module, int maxHeapMegabytes, boolean computes) {
        this.module = module;
        this.maxHeapMegabytes = maxHeapMegabytes;
        this.computes = computes;
    }

    public String module() {
        return module;
    }

    /** A ceiling for the largest instances: the heap starts small. */
    int maxHeapMegabytes() {
        return maxHeapMegabytes;
    }

    /** Whether it does the search's work, and so needs the optimising compiler and comes in numbered copies. */
    boolean computes() {
        return computes;
    }

    /** Its jar in the unpacked archive or the built checkout at {@code home}. */
    public Path jar(Path home) throws StartException {
        Path unpacked = home.resolve("lib/" + module + "/quarkus-run.jar");
        Path built = home.resolve(module + "/target/quarkus-app/quarkus-run.jar");
        if (Files.exists(unpacked)) {
            return unpacked;
        }
        if (Files.exists(built)) {
            return built;
        }
        throw new StartException(module + " is neither at " + unpacked + " nor at " + built);
    }
}
