package org.minshare.formats.table;

import static org.minshare.core.input.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minshare.core.input.Limits;
import org.minshare.formats.Draft;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.UserText;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Rational;

/** Makes an instance of a grid: sifts the rows and columns, reads the numbers, and turns the table the right way. */
final class Table {
    private final Grid grid;
    private final ReadOptions options;
    private final Warnings warnings;
    private final Frame frame;
    private final Side rows;
    private final Side columns;

    Table(Grid grid, ReadOptions options, Warnings warnings) {
        this.grid = grid;
        this.options = options;
        this.warnings = warnings;
        frame = Frame.of(grid, warnings);
        rows = new Side(frame.rows(), frame.names(), warnings);
        columns = new Side(frame.columns(), frame.header(), warnings);
    }

    InstanceDocument document() {
        sift();
        DecimalMark mark =
                DecimalMark.settle(checkedCells(), totals(), options.table().decimal(), grid.impliedMark(), warnings);
        Rational[][] values = rows.lines().stream()
                .map(row -> columns.lines().stream()
                        .map(column -> value(row, column, mark))
                        .toArray(Rational[]::new))
                .toArray(Rational[][]::new);
        Orientation orientation = Orientation.of(options.table().rows(), frame.corner(), rows, columns, values);
        Side agents = orientation.rowsAreAgents() ? rows : columns;
        Side objects = orientation.rowsAreAgents() ? columns : rows;
        Limits.checkSize(agents.lines().size(), objects.lines().size());
        Units.check(agents.lines(), objects.lines(), warnings);

        List<String> agentNames = names(agents, true);
        if (orientation.guess() != null) {
            warnings.add("Took the %ss as the agents, because %s: %s. If that is wrong, give --rows %s."
                    .formatted(
                            agents.lines().get(0).kind(),
                            orientation.guess(),
                            UserText.quoteAll(agentNames),
                            orientation.rowsAreAgents() ? "objects" : "agents"));
        }
        Instance.Builder builder = Instance.builder(byAgent(values, orientation.rowsAreAgents()))
                .agents(agentNames)
                .objects(names(objects, false));
        Draft draft = new Draft();
        List<Rational> entitlements = Entitlements.read(agents, objects, mark);
        for (int agent = 0; agent < entitlements.size(); agent++) {
            draft.entitlements.put(agentNames.get(agent), entitlements.get(agent));
        }
        draft.warnings.addAll(warnings.list());
        return draft.finish(builder, options);
    }

    private void sift() {
        columns.dropNotes(rows);
        rows.dropNotes(columns);
        // Totals may still be among the lines, so this bound is loose. The exact limits come with the orientation.
        if ((long) rows.lines().size() * columns.lines().size() > 2L * Limits.VALUES) {
            throw Grid.tooLarge();
        }
        columns.dropDerived(rows);
        rows.dropDerived(columns);
        if (rows.lines().isEmpty() || columns.lines().isEmpty()) {
            throw new InvalidInputException(("The table has no values: no agent's number stands beside an object. "
                            + String.join(" ", warnings.list()))
                    .strip());
        }
        int lastColumn = columns.lines().get(columns.lines().size() - 1).index();
        for (Line row : rows.lines()) {
            int fields = grid.fieldCount(row.index());
            if (fields < lastColumn) {
                throw row.refusalAt(
                        fields + 1,
                        "%s has %s entries, but the table has %s columns. Give each an entry, even an empty one."
                                .formatted(row.describe(), fields, lastColumn));
            }
        }
    }

    /** Returns the cells that hold values or entitlements, and refuses the first that is no number. */
    private List<Cell> checkedCells() {
        List<Line> readColumns = withEntitlements(columns);
        List<Cell> cells = new ArrayList<>();
        for (Line row : withEntitlements(rows)) {
            for (Line column : readColumns) {
                Cell cell = row.at(column.index());
                if (cell != null && cell.number() == null) {
                    String advice = "That is no number. Give one such as 1200 or 1/2, or leave the cell empty for 0.";
                    throw Cell.refusal(
                            cell.row(),
                            cell.column(),
                            "found " + quote(cell.text()) + crossing(row, column) + ". "
                                    + Objects.requireNonNullElse(cell.fault(), advice));
                }
                if (cell != null) {
                    checkNotSplit(cell);
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    /** Unquoted, 240,000 becomes two cells. An empty column of notes can absorb the extra one unnoticed. */
    private void checkNotSplit(Cell cell) {
        String text = cell.text();
        if (grid.impliedMark() != null && text.length() == 3 && text.startsWith("0") && text.matches("\\d+")) {
            throw cell.refusal("That looks like the end of a number such as 1," + text
                    + ", split at its comma. Put such numbers in double quotes.");
        }
    }

    private static List<Line> withEntitlements(Side side) {
        return Stream.concat(side.lines().stream(), Stream.ofNullable(side.entitlements()))
                .toList();
    }

    private List<Cell> totals() {
        return Stream.concat(rows.totals().stream(), columns.totals().stream())
                .flatMap(line -> line.cells().stream())
                .filter(cell -> cell.number() != null)
                .toList();
    }

    private Rational value(Line row, Line column, DecimalMark mark) {
        Cell cell = row.at(column.index());
        if (cell == null || cell.isDash()) {
            warnings.add(
                    cell == null ? "Empty cells were taken as 0" : "Dashes were taken as 0",
                    () -> Cell.letters(column.index()) + row.index() + crossing(row, column));
        }
        return cell == null ? Rational.ZERO : mark.read(cell);
    }

    private static String crossing(Line row, Line column) {
        return row.head() == null || column.head() == null
                ? ""
                : " for " + quote(row.name()) + " and " + quote(column.name());
    }

    private List<String> names(Side side, boolean ofAgents) {
        if (side.hasNames()) {
            return side.names(ofAgents);
        }
        String noun = ofAgents ? "Agent" : "Object";
        warnings.add("The " + side.lines().get(0).kind() + "s have no names, so they are " + noun + " 1 and so on.");
        return IntStream.rangeClosed(1, side.lines().size())
                .mapToObj(number -> noun + " " + number)
                .toList();
    }

    private static List<List<Rational>> byAgent(Rational[][] values, boolean rowsAreAgents) {
        if (rowsAreAgents) {
            return Arrays.stream(values).map(Arrays::asList).toList();
        }
        return IntStream.range(0, values[0].length)
                .mapToObj(
                        column -> Arrays.stream(values).map(row -> row[column]).toList())
                .toList();
    }
}
