package org.minshare.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** What the archive holds. The arguments are the project's root, the output directory and the archive's name. */
public final class Distribution {
    private static final List<String> AS_THEY_ARE = List.of("minshare", "README.md", "docs", "examples");
    private static final List<String> SERVICES =
            List.of("api-gateway", "results-service", "enumerator-service", "lp-worker-service");

    private Distribution() {}

    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        String name = args[2];
        try (Tarball archive = new Tarball(Path.of(args[1], name + ".tar.gz"))) {
            for (String path : AS_THEY_ARE) {
                archive.add(root.resolve(path), name + "/" + path);
            }
            addProgram(archive, root.resolve("cli/target/minshare-cli.jar"), name + "/lib/cli/");
            addProgram(archive, root.resolve("deploy/local/target/minshare-local.jar"), name + "/lib/local/");
            for (String service : SERVICES) {
                archive.add(root.resolve(service + "/target/quarkus-app"), name + "/lib/" + service);
            }
        }
    }

    /** Goes by the manifest, because {@code target/lib} may still hold jars of earlier builds. */
    private static void addProgram(Tarball archive, Path jar, String directory) throws IOException {
        archive.add(jar, directory + jar.getFileName());
        try (JarFile program = new JarFile(jar.toFile())) {
            String classPath = program.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String library : classPath.split(" ", -1)) {
                archive.add(jar.resolveSibling(library), directory + library);
            }
        }
    }
}
