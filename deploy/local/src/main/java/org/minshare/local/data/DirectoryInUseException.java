package org.minshare.local.data;

import java.nio.file.Path;
import org.minshare.local.process.StartException;

/** Another process holds the lock of a data directory. */
public final class DirectoryInUseException extends StartException {
    private static final long serialVersionUID = 1L;

    DirectoryInUseException(Path directory, String pid) {
        super("the data directory " + directory + " is already in use by another minshare up (pid " + pid
                + "), or by a backup or restore. Stop that one, or choose another directory with --data.");
    }
}
