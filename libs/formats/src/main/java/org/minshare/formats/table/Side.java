package org.minshare.formats.table;

import static org.minshare.core.input.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.TableException;
import org.minshare.formats.table.Vocabulary.Meaning;

/** The rows of a table, or its columns, as they are sifted down to those that hold values. */
final class Side {
    /** Such as 12k or "about 300": someone meant a value, and skipping it would drop an heir or an object. */
    private static final Pattern NEARLY_A_NUMBER =
            Pattern.compile("(?:(?:ca|approx|about)\\.? ?|[^\\p{L}\\d]{0,3})\\d[\\d.,' ]*+(?:-\\d++)?[^\\d]{0,9}");

    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,2}\\. ?\\d{1,2}\\. ?\\d{2,4}");

    /** The place of the names along each line, or 0 if the table gives none on this side. */
    private final int namesPosition;

    private final Warnings warnings;
    private final List<Line> totals = new ArrayList<>();
    private List<Line> lines = new ArrayList<>();
    private @Nullable Line entitlements;

    /** Sets apart the lines whose names say that they hold no values. */
    Side(List<Line> all, int namesPosition, Warnings warnings) {
        this.namesPosition = namesPosition;
        this.warnings = warnings;
        long fullest = all.stream().mapToLong(Line::values).max().orElse(0);
        for (Line line : all) {
            Meaning meaning = Vocabulary.of(line.name());
            // "Notes" with a number in every cell are banknotes or bonds.
            boolean valuedNotes = meaning == Meaning.NOTES && line.values() == fullest;
            switch (valuedNotes ? Meaning.NONE : meaning) {
                case ENTITLEMENT -> setEntitlements(line);
                case TOTAL -> {
                    totals.add(line);
                    warnings.skipped("as totals", line);
                }
                case NUMBERING, NOTES, REMARKS -> warnings.skipped("as nobody's values, going by the name", line);
                default -> keep(line);
            }
        }
    }

    List<Line> lines() {
        return lines;
    }

    /** Returns the skipped totals, whose numbers still show how the file writes decimals. */
    List<Line> totals() {
        return totals;
    }

    @Nullable
    Line entitlements() {
        return entitlements;
    }

    boolean hasNames() {
        return namesPosition > 0;
    }

    /** Skips the lines that have no number where they cross the other side. */
    void dropNotes(Side across) {
        Set<Integer> crossings = across.lines.stream().map(Line::index).collect(Collectors.toSet());
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            List<Cell> cells = line.cells().stream()
                    .filter(cell -> crossings.contains(line.position(cell)))
                    .toList();
            // Dashes alone make an object worth 0, but without a name they only rule a line.
            boolean named = line.head() != null || !hasNames();
            if (cells.stream().anyMatch(cell -> cell.isValue() && (named || !cell.isDash()))
                    || wasMeantAsValues(line, cells, crossings.size())) {
                kept.add(line);
            } else {
                checkNoSecondHeader(line, cells, across);
                if (line.head() != null || !cells.isEmpty()) {
                    warnings.skipped("for having no numbers", line);
                }
            }
        }
        lines = kept;
    }

    /** Skips the totals and numberings that no name gives away, and refuses any other line without a name. */
    void dropDerived(Side across) {
        RunningTotals running = new RunningTotals(across.lines);
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            boolean nameless = hasNames() && line.head() == null;
            Meaning meaning = Vocabulary.of(line.name());
            boolean suspect = nameless || meaning == Meaning.PERHAPS_TOTAL || meaning == Meaning.MENTIONS_TOTAL;
            if (suspect && running.sumTo(line)) {
                totals.add(line);
                warnings.skipped("as totals", line);
            } else if (nameless && line.isNumbering() && kept.isEmpty()) {
                warnings.skipped("as a numbering", line);
            } else if (nameless) {
                throw withoutName(line);
            } else {
                boolean last = line.index() == lines.get(lines.size() - 1).index();
                if (meaning == Meaning.MENTIONS_TOTAL
                        || (last && kept.size() > 2 && across.lines.size() > 1 && running.sumTo(line))) {
                    warnings.add("Read as values, though perhaps totals (if so, name them Total)", line::describe);
                }
                kept.add(line);
                running.add(line);
            }
        }
        lines = kept;
    }

    /** Returns the lines' names. Objects that share one are numbered. */
    List<String> names(boolean ofAgents) {
        Set<String> taken = lines.stream().map(Line::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> uses = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Line line : lines) {
            String name = line.name();
            int use = uses.merge(name, 1, Integer::sum);
            if (use > 1 && ofAgents) {
                throw line.refusalAt(namesPosition, "the agent " + quote(name) + " appears twice. Names must differ.");
            }
            while (use > 1 && !taken.add(name + " (" + use + ")")) {
                use = uses.merge(name, 1, Integer::sum);
            }
            String numbered = use > 1 ? name + " (" + use + ")" : name;
            if (use > 1) {
                warnings.add("Repeated object names were numbered", () -> quote(numbered));
            }
            names.add(numbered);
        }
        return names;
    }

    private void keep(Line line) {
        if (Vocabulary.isNearlyEntitlement(line.name()) && line.values() > 0) {
            throw line.refusalAt(namesPosition, "found " + quote(line.name()) + ". Did you mean \"entitlement\"?");
        }
        lines.add(line);
    }

    private void setEntitlements(Line line) {
        if (line.cells().isEmpty()) {
            warnings.skipped("for having no numbers", line);
        } else if (entitlements == null) {
            entitlements = line;
        } else {
            throw line.refusalAt(namesPosition, "the entitlements are given twice. Keep one " + line.kind() + ".");
        }
    }

    private static boolean wasMeantAsValues(Line line, List<Cell> cells, int crossings) {
        long nearly = cells.stream()
                .map(Cell::text)
                .filter(NEARLY_A_NUMBER
                        .asMatchPredicate()
                        .and(DOTTED_DATE.asMatchPredicate().negate()))
                .count();
        return line.head() != null && 2 * nearly > crossings;
    }

    /** A header that is repeated as it was does no harm. In another order, it would swap people's values. */
    private static void checkNoSecondHeader(Line line, List<Cell> cells, Side across) {
        if (!line.isRow() || cells.size() < 2 || 2 * cells.size() < across.lines.size()) {
            return;
        }
        Set<String> names = across.lines.stream().map(Line::name).collect(Collectors.toSet());
        boolean isHeader = Vocabulary.isCorner(line.name())
                || cells.stream()
                                .map(Cell::text)
                                .distinct()
                                .filter(names::contains)
                                .count()
                        > 1;
        for (Line column : across.lines) {
            Cell cell = line.at(column.index());
            if (isHeader && cell != null && !cell.text().equals(column.name())) {
                throw cell.refusal("A second table seems to start here, with other columns. Give one table.");
            }
        }
    }

    private TableException withoutName(Line line) {
        Cell number = line.cells().stream().filter(Cell::isValue).findFirst().orElseThrow();
        if (line.isRow()) {
            return line.refusalAt(namesPosition, "this row has numbers, but no name. Give it one, or remove the row.");
        }
        return number.refusal("The header has no name above it, so the row has more entries than the header."
                + " Name the column, or if a number such as 1,200 was split at its comma, put it in double quotes.");
    }
}
