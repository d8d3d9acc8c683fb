package org.minshare.formats.input;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.minshare.formats.Encodings;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.TooLargeException;
import org.minshare.formats.json.InstanceJson;
import org.minshare.formats.table.SheetView;
import org.minshare.formats.table.Tables;
import org.minshare.input.Limits;

/** Reads one instance from the bytes of a file or a request. */
public final class Instances {
    private static final int HEAD_BYTES = 4096;

    /** A table's corner may be in brackets, as in [item]. Blank input goes to the reader that says so. */
    private static final Pattern JSON_START = Pattern.compile("[\\s\\uFEFF]*+(?:\\{|\\[\\s*+[-\\[\\]{\"\\d]|\\[?$)");

    private Instances() {}

    /** Tells JSON from a table by how it begins. */
    public static InstanceDocument read(byte[] bytes, ReadOptions options) {
        return read(bytes, options, sheet -> {});
    }

    static InstanceDocument read(byte[] bytes, ReadOptions options, Consumer<Supplier<SheetView>> viewer) {
        checkSize(bytes);
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
        boolean json = JSON_START
                .matcher(new String(head, Encodings.choose(head, options.table().encoding())))
                .lookingAt();
        return json ? readJson(bytes, options) : Tables.read(bytes, options, viewer);
    }

    public static InstanceDocument readJson(byte[] bytes, ReadOptions options) {
        checkSize(bytes);
        options.table().checkNoneForJson();
        return InstanceJson.read(
                Encodings.decode(bytes, Encodings.choose(bytes, options.table().encoding())), options);
    }

    private static void checkSize(byte[] bytes) {
        if (bytes.length > Limits.INPUT_BYTES) {
            throw new TooLargeException("The input");
        }
    }
}
