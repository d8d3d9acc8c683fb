package org.minshare.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.TableException;
import org.minshare.formats.table.TableOptions.Rows;
import org.minshare.model.Rational;

/**
 * Which side of a table holds the agents.
 *
 * @param guess why, if nobody said so outright
 */
record Orientation(boolean rowsAreAgents, @Nullable String guess) {
    static Orientation of(@Nullable Rows given, String corner, Side rows, Side columns, Rational[][] values) {
        Rows stated = given != null ? given : stated(corner);
        if (stated != null) {
            return new Orientation(stated == Rows.AGENTS, null);
        }
        if (rows.entitlements() != null || columns.entitlements() != null) {
            return new Orientation(columns.entitlements() != null, "they have the entitlements");
        }
        String[] halves = corner.split("[\\\\/]", -1);
        Rows first = halves.length == 2 ? stated(halves[0]) : null;
        if (first != null && stated(halves[1]) != first) {
            return new Orientation(first == Rows.AGENTS, "the corner names the rows first");
        }
        int height = values.length;
        int width = values[0].length;
        boolean rowsEqual = allEqual(Arrays.stream(values).map(Arrays::stream));
        boolean columnsEqual = allEqual(IntStream.range(0, width)
                .mapToObj(column -> Arrays.stream(values).map(row -> row[column])));
        if (rowsEqual != columnsEqual) {
            return new Orientation(rowsEqual, "their totals are all equal");
        }
        if (height != width) {
            return new Orientation(height < width, "they are the shorter side");
        }
        throw new TableException(
                "The table is square, and nothing says whether its rows are the agents or the objects. Write object or"
                        + " agent in the corner cell. Or give --rows agents or --rows objects.",
                null,
                new TableException.Question("rows", List.of("agents", "objects")));
    }

    private static @Nullable Rows stated(String corner) {
        return switch (Vocabulary.of(corner)) {
            case AGENTS -> Rows.AGENTS;
            case OBJECTS -> Rows.OBJECTS;
            default -> null;
        };
    }

    private static boolean allEqual(Stream<Stream<Rational>> lines) {
        List<Rational> totals =
                lines.map(line -> line.reduce(Rational.ZERO, Rational::add)).toList();
        return totals.size() > 1 && totals.stream().allMatch(totals.get(0)::equals);
    }
}
