package org.minshare.lp;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Properties;

/**
 * Keeps OR-Tools' libraries unpacked, in a directory per version and platform. The stock loader unpacks 70 MB at every
 * start, and leaves them behind when the process is killed.
 */
final class NativeCache {
    private static final String LIBRARY = System.mapLibraryName("jniortools");

    private NativeCache() {}

    /** Returns the library to load, after unpacking it unless this or another process has done so. */
    static synchronized Path library(Path cache) throws IOException {
        String folder = "ortools-" + platform();
        Path directory = cache.toAbsolutePath().resolve(folder + "-" + version());
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(cache);
            try (FileChannel lock = openToWrite(cache.resolve(".lock"))) {
                lock.lock();
                if (!Files.isDirectory(directory)) {
                    // The rename makes it all or nothing, and what a killed process left here is written over.
                    Path partial = directory.resolveSibling(directory.getFileName() + ".partial");
                    unpack(folder, Files.createDirectories(partial));
                    Files.move(partial, directory, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
        return directory.resolve(LIBRARY);
    }

    private static void unpack(String folder, Path target) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(
                        resource(folder + "/" + LIBRARY).toURI(), Map.of());
                DirectoryStream<Path> libraries = Files.newDirectoryStream(jar.getPath(folder))) {
            for (Path library : libraries) {
                Path copy = target.resolve(library.getFileName().toString());
                Files.copy(library, copy, StandardCopyOption.REPLACE_EXISTING);
                try (FileChannel written = openToWrite(copy)) {
                    written.force(true);
                }
            }
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static FileChannel openToWrite(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static String platform() {
        String system = System.getProperty("os.name", "").startsWith("Mac") ? "darwin" : "linux";
        String processor = System.getProperty("os.arch", "");
        return system + "-" + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }

    private static String version() throws IOException {
        try (InputStream in = resource("META-INF/maven/com.google.ortools/ortools-java/pom.properties")
                .openStream()) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "unknown");
        }
    }

    private static URL resource(String name) throws IOException {
        URL url = Loader.class.getResource("/" + name);
        if (url == null) {
            throw new IOException(name + " is not on the class path");
        }
        return url;
    }
}
