package org.minshare.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.minshare.core.input.Limits;
import org.minshare.formats.TooLargeException;

/** Looks through a workbook's zip before the library does, which sets no limits of its own. */
final class WorkbookArchive {
    /** The library makes room for every column up to a cell's own, and no spreadsheet has four letters' worth. */
    private static final Pattern COLUMN_PAST_THE_LAST =
            Pattern.compile("\\sr\\s*+=\\s*+[\"'](?:[$A-Za-z]{4}|[^\"']{0,9}&)");

    private static final Pattern HIDDEN =
            Pattern.compile("<(?:\\w++:)?(?:row|col)\\s[^<>]{0,500}hidden=[\"'](?:1|true)");

    private WorkbookArchive() {}

    /**
     * Counts the bytes that really come out, since the sizes that a zip declares may lie.
     *
     * @return whether the workbook has cell formats; the library fails if it is asked for formats that aren't there
     */
    static boolean check(byte[] bytes, Warnings warnings) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw Tables.foreign("a zip archive but no xlsx workbook (perhaps ods, xlsb or Numbers)");
            }
            int room = Limits.INPUT_BYTES;
            boolean hasFormats = false;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream input = zip.getInputStream(entry)) {
                    byte[] content = input.readNBytes(room + 1);
                    room -= content.length;
                    if (room < 0) {
                        throw new TooLargeException("The workbook, once unzipped,");
                    }
                    String part = new String(content, ISO_8859_1).replace("\0", "");
                    hasFormats |= part.contains("cellXfs");
                    inspect(part, warnings);
                }
            }
            return hasFormats;
        }
    }

    private static void inspect(String part, Warnings warnings) throws IOException {
        if (!part.contains("sheetData")) {
            return;
        }
        if (COLUMN_PAST_THE_LAST.matcher(part).find() || part.contains("<!DOCTYPE")) {
            throw new IOException("No spreadsheet writes such a sheet.");
        }
        if (HIDDEN.matcher(part).find()) {
            warnings.add("The workbook has hidden rows or columns. They are read like the others.");
        }
    }
}
