package org.minshare.formats.table;

import org.minshare.formats.Encodings;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.model.InvalidInputException;

/** The one reader of CSV, TSV and xlsx. */
public final class Tables {
    private Tables() {}

    public static InstanceDocument read(byte[] bytes, ReadOptions options) {
        Warnings warnings = new Warnings();
        return new Table(grid(bytes, options, warnings), options, warnings).document();
    }

    private static Grid grid(byte[] bytes, ReadOptions options, Warnings warnings) {
        if (Encodings.startsWith(bytes, 'P', 'K', 3, 4)) {
            return Workbook.read(bytes, options.table().sheet(), warnings);
        }
        if (Encodings.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw foreign("an old Excel workbook (xls), or one with a password");
        }
        if (Encodings.startsWith(bytes, '%', 'P', 'D', 'F')) {
            throw foreign("a PDF");
        }
        if (Encodings.startsWith(bytes, 0x1f, 0x8b)) {
            throw foreign("compressed with gzip");
        }
        if (Encodings.evident(bytes).isEmpty() && options.table().encoding() == null && holdsNul(bytes)) {
            throw foreign("not text: it holds a NUL byte");
        }
        if (options.table().sheet() != null) {
            warnings.add("sheet: not used, because the file is no workbook.");
        }
        return DelimitedText.read(CodePages.decode(bytes, options.table().encoding(), warnings));
    }

    static InvalidInputException foreign(String kind) {
        return new InvalidInputException("The file is " + kind + ". Save the table as xlsx or CSV.");
    }

    private static boolean holdsNul(byte[] bytes) {
        for (byte value : bytes) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }
}
