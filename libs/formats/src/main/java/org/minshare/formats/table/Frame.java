package org.minshare.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.table.Vocabulary.Meaning;

/**
 * A grid cut at its header and at its column of names. Either may be missing.
 *
 * @param header the header's row, or 0
 * @param names the column of names, or 0
 * @param corner the text where the two meet
 * @param rows the rows below the header
 * @param columns every column but that of the names
 */
record Frame(int header, int names, String corner, List<Line> rows, List<Line> columns) {
    static Frame of(Grid grid, Warnings warnings) {
        Line header = new HeaderSearch(grid.rows()).find();
        List<Line> body = new ArrayList<>();
        for (Line row : grid.rows()) {
            boolean entitlements = Vocabulary.of(row.cells().get(0).text()) == Meaning.ENTITLEMENT && row.values() > 0;
            if (header == null || row.index() > header.index() || (entitlements && row.index() != header.index())) {
                body.add(row);
            } else if (row.index() < header.index() && row.cells().size() > 1) {
                warnings.skipped(
                        "above the header", named(row, row.cells().get(0).column()));
            }
        }
        List<Line> columns = columns(header, body);
        Line names = findNames(header, columns);
        if (header == null && names != null) {
            Cell first = body.get(0).cells().stream()
                    .filter(Cell::isValue)
                    .findFirst()
                    .orElse(body.get(0).cells().get(0));
            throw first.refusal("The table has no header: this row should name the columns. Add a row such as"
                    + " \"item, Ana, Bob\", or if these are the names, write object or agent in the corner.");
        }
        int namesIndex = names == null ? 0 : names.index();
        return new Frame(
                header == null ? 0 : header.index(),
                namesIndex,
                names == null ? "" : names.name(),
                body.stream().map(row -> named(row, namesIndex)).toList(),
                columns.stream().filter(column -> column.index() != namesIndex).toList());
    }

    private static List<Line> columns(@Nullable Line header, List<Line> body) {
        Map<Integer, List<Cell>> cells = new TreeMap<>();
        if (header != null) {
            header.cells().forEach(cell -> cells.put(cell.column(), new ArrayList<>(0)));
        }
        body.forEach(row -> row.cells()
                .forEach(cell -> cells.computeIfAbsent(cell.column(), column -> new ArrayList<>(0))
                        .add(cell)));
        return cells.entrySet().stream()
                .map(column -> new Line(
                        false, column.getKey(), header == null ? null : header.at(column.getKey()), column.getValue()))
                .toList();
    }

    /** Prefers words under a corner word, then the first words, then numbers that the header marks as names. */
    private static @Nullable Line findNames(@Nullable Line header, List<Line> all) {
        // A stray note in the margin makes no column.
        long fullest = all.stream().mapToLong(Line::values).max().orElse(0);
        List<Line> columns = all.stream()
                .filter(column -> column.head() != null || 2L * column.cells().size() >= fullest)
                .toList();
        List<Line> worded = columns.stream()
                .filter(column -> !column.cells().isEmpty()
                        && 2 * column.values() <= column.cells().size())
                .toList();
        Line first = columns.get(0);
        if (Vocabulary.isCorner(first.name())) {
            return first;
        }
        Line marked = worded.stream()
                .filter(column -> Vocabulary.isCorner(column.name()))
                .findFirst()
                .orElse(null);
        if (marked != null) {
            return marked;
        }
        boolean numbered = header != null
                && (first.head() == null
                        || Vocabulary.of(first.name()) == Meaning.NUMBERING
                        || (first.isNumbering() && first.cells().size() > 3));
        // Further right, words among numbers are faults in their cells, and no names.
        int furthest = first.index() + (numbered ? 1 : 0);
        return worded.stream()
                .filter(column -> column.index() <= furthest || (header != null && !numbered && column.values() == 0))
                .findFirst()
                .orElse(numbered ? first : null);
    }

    private static Line named(Line row, int namesColumn) {
        Cell head = row.at(namesColumn);
        return head == null
                ? row
                : new Line(
                        true,
                        row.index(),
                        head,
                        row.cells().stream()
                                .filter(cell -> cell.column() != namesColumn)
                                .toList());
    }
}
