package org.minshare.system.support;

import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.minshare.harness.Launcher;

/** The archive that the build made, unpacked once by the system's tar, under a path with a space. */
public final class UnpackedArchive {
    private static final String NAME = "minshare-" + System.getProperty("minshare.version");
    private static final Path DIRECTORY = Path.of("target", "unpacked archive").toAbsolutePath();
    private static boolean unpacked;

    private UnpackedArchive() {}

    public static synchronized Path launcher() throws Exception {
        if (!unpacked) {
            FileUtils.deleteDirectory(DIRECTORY.toFile());
            new PackedDirectory(Launcher.projectRoot().resolve("deploy/archive/target/" + NAME + ".tar.gz"))
                    .unpack(DIRECTORY);
            unpacked = true;
        }
        return DIRECTORY.resolve(NAME + "/minshare");
    }
}
