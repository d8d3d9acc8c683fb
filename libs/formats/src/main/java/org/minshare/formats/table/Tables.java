package org.minshare.formats.table;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.minshare.formats.Encodings;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.model.InvalidInputException;

/** The one reader of CSV, TSV and xlsx. */
public final class Tables {
    private Tables() {}

    public static InstanceDocument read(byte[] bytes, ReadOptions options) {
        return read(bytes, options, sheet -> {});
    }

    /** Also hands over a way to show the sheet, as soon as there are cells. It still works after a refusal. */
    public static InstanceDocument read(byte[] bytes, ReadOptions options, Consumer<Supplier<SheetView>> viewer) {
        Warnings warnings = new Warnings();
        TableOptions asked = options.table();
        Layout layout;
        if (Encodings.startsWith(bytes, 'P', 'K', 3, 4)) {
            SheetChoice sheets = new SheetChoice(Workbook.open(bytes), asked, warnings);
            Layout combined = sheets.combined();
            layout = combined != null ? combined : layout(sheets.chosen(), asked, warnings, viewer);
        } else {
            layout = layout(text(bytes, options, warnings), asked, warnings, viewer);
        }
        viewer.accept(() -> SheetViews.of(layout));
        Table table = new Table(layout, options, warnings);
        viewer.accept(table::view);
        return table.document();
    }

    private static Layout layout(
            Grid grid, TableOptions options, Warnings warnings, Consumer<Supplier<SheetView>> viewer) {
        viewer.accept(() -> SheetViews.of(grid));
        return RowPerValue.pivot(new Layout(grid, Frame.of(grid, options), false), options, warnings);
    }

    private static Grid text(byte[] bytes, ReadOptions options, Warnings warnings) {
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
