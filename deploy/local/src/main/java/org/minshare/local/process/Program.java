package org.minshare.local.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to run one child.
 *
 * @param name names its pid file and its log
 * @param environment the whole of it; secrets go here, because other users can read a command line
 * @param directory its working directory
 * @param stopSignal the signal that asks it for an orderly stop
 * @param beforeStart runs before the first start and before each restart
 */
public record Program(
        String name,
        List<String> command,
        Map<String, String> environment,
        Path directory,
        Signal stopSignal,
        Preparation beforeStart) {

    /** Clears away what an earlier process left. */
    @FunctionalInterface
    public interface Preparation {
        void run() throws IOException;
    }

    @Override
    public String toString() {
        return name;
    }
}
