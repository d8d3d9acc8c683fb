package org.minshare.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;

/** Loads OR-Tools' native libraries, once. */
final class Natives {
    /** The system property that names a directory in which to keep the libraries between runs. */
    private static final String CACHE_PROPERTY = "minshare.natives";

    static final boolean LOADED = loadFromCache() || loadFromTemporaryFiles();

    private Natives() {}

    private static boolean loadFromCache() {
        String directory = System.getProperty(CACHE_PROPERTY, "");
        if (directory.isEmpty()) {
            return false;
        }
        try {
            System.load(NativeCache.library(Path.of(directory)).toString());
            return true;
        } catch (IOException | RuntimeException | LinkageError e) {
            warn("Can't load GLOP from " + directory + ", so temporary files are tried", e);
            return false;
        }
    }

    private static boolean loadFromTemporaryFiles() {
        try {
            Loader.loadNativeLibraries();
            // The loader swallows some failures, so only a call shows that it worked.
            return MPSolver.infinity() > 0;
        } catch (RuntimeException | LinkageError e) {
            warn("Can't load GLOP, so the exact simplex works alone; the answers are the same", e);
            return false;
        }
    }

    private static void warn(String consequence, Throwable cause) {
        System.getLogger(Natives.class.getName()).log(Level.WARNING, consequence + ": " + cause);
    }
}
