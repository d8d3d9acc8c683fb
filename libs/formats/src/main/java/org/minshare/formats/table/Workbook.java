package org.minshare.formats.table;

import static org.minshare.core.input.Wording.didYouMean;
import static org.minshare.core.input.Wording.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.TableException;
import org.minshare.formats.UserText;
import org.minshare.model.InvalidInputException;

/** Finds the sheet of an xlsx file that holds the table. */
final class Workbook {
    private static final int MOST_SHEETS = 255;
    /** Empty cells count, since the library walks over them. Far more than any real sheet within 16 MB has. */
    private static final long MOST_POSITIONS = 50_000_000;

    private final List<Sheet> sheets;
    private long positions;

    private Workbook(List<Sheet> sheets) {
        this.sheets = sheets;
    }

    static Grid read(byte[] bytes, @Nullable String wanted, Warnings warnings) {
        try {
            boolean hasFormats = WorkbookArchive.check(bytes, warnings);
            try (ReadableWorkbook file =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasFormats, true))) {
                List<Sheet> sheets = file.getSheets().toList();
                if (sheets.size() > MOST_SHEETS) {
                    throw new InvalidInputException("The workbook has more than the limit of 255 sheets.");
                }
                Workbook workbook = new Workbook(sheets);
                return workbook.grid(wanted == null ? workbook.choose(warnings) : workbook.find(wanted));
            }
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged file with exceptions of many kinds.
            throw new InvalidInputException(
                    "The xlsx workbook is damaged, cut short or of a rare kind. Save it again, as xlsx or CSV.");
        }
    }

    private Sheet find(String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int index = names.contains(wanted) || !wanted.matches("\\d{1,3}")
                ? names.indexOf(wanted)
                : Integer.parseInt(wanted) - 1;
        if (index < 0 || index >= sheets.size()) {
            throw question("sheet: no sheet is named " + quote(wanted) + ". " + didYouMean(wanted, names), names);
        }
        return sheets.get(index);
    }

    /** Takes the one visible sheet that has numbers side by side. Between two, only the user knows. */
    private Sheet choose(Warnings warnings) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Sheet> tables = new ArrayList<>();
        List<Sheet> withNumbers = new ArrayList<>();
        for (Sheet sheet : visible) {
            long widest = grid(sheet).rows().stream()
                    .mapToLong(row -> row.cells().stream()
                            .filter(cell -> cell.number() != null)
                            .count())
                    .max()
                    .orElse(0);
            if (widest > 0) {
                (widest > 1 ? tables : withNumbers).add(sheet);
            }
        }
        List<Sheet> candidates = tables.isEmpty() ? withNumbers : tables;
        if (candidates.size() > 1) {
            List<String> names = candidates.stream().map(Sheet::getName).toList();
            throw question(
                    "Several sheets hold numbers: " + UserText.quoteAll(names) + ". Choose one with --sheet.", names);
        }
        Sheet chosen = (candidates.isEmpty() ? visible : candidates).get(0);
        sheets.stream()
                .filter(sheet -> sheet.getIndex() != chosen.getIndex())
                .forEach(sheet -> warnings.add(
                        "Read the sheet " + quote(chosen.getName()) + ", and not", () -> quote(sheet.getName())));
        return chosen;
    }

    private Grid grid(Sheet sheet) throws IOException {
        Grid grid = new Grid(null);
        try (Stream<Row> rows = sheet.openStream()) {
            int width = 0;
            for (Iterator<Row> iterator = rows.iterator(); iterator.hasNext(); ) {
                Row row = iterator.next();
                width = Math.max(width, row.getCellCount());
                positions += width;
                if (positions > MOST_POSITIONS) {
                    throw Grid.tooLarge();
                }
                grid.add(row.stream()
                        .filter(Objects::nonNull)
                        .map(WorkbookCells::convert)
                        .filter(Objects::nonNull)
                        .toList());
            }
        }
        return grid;
    }

    private static TableException question(String message, List<String> names) {
        return new TableException(message, null, new TableException.Question("sheet", names));
    }
}
