package org.minshare.system.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests one deployment with two gateways and two results services. It starts on first use. */
public final class SharedDeployment implements ParameterResolver {
    /** Under {@code target}, so that the logs of a failed run can be read. */
    private static final Path DATA = Path.of("target", "shared deployment").toAbsolutePath();

    private static Deployment running;

    /** Ends it before the run does, so that later tests have the machine to themselves. */
    public static void stop() throws IOException {
        Deployment stopping = running;
        running = null;
        if (stopping != null) {
            stopping.close();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Deployment.class;
    }

    @Override
    public Deployment resolveParameter(ParameterContext parameter, ExtensionContext context) {
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(SharedDeployment.class, (AutoCloseable)
                SharedDeployment::stop);
        try {
            return start();
        } catch (Exception e) {
            throw new IllegalStateException("the deployment did not start", e);
        }
    }

    private static Deployment start() throws Exception {
        if (running == null) {
            FileUtils.deleteDirectory(DATA.toFile());
            running = new Deployment(Files.createDirectories(DATA));
            running.startServices(2);
        }
        return running;
    }
}
