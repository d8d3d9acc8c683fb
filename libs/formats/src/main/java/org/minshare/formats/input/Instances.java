package org.minshare.formats.input;

import org.minshare.core.input.Limits;
import org.minshare.formats.Encodings;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.TooLargeException;
import org.minshare.formats.json.InstanceJson;

/** Reads one instance from the bytes of a file or a request. */
public final class Instances {
    private Instances() {}

    public static InstanceDocument read(byte[] bytes, ReadOptions options) {
        return readJson(bytes, options);
    }

    public static InstanceDocument readJson(byte[] bytes, ReadOptions options) {
        if (bytes.length > Limits.INPUT_BYTES) {
            throw new TooLargeException("The input");
        }
        return InstanceJson.read(Encodings.decode(bytes, Encodings.choose(bytes, options.encoding())), options);
    }
}
