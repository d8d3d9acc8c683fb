package org.minshare.formats.table.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.minshare.formats.UserText;
import org.minshare.formats.table.cells.Cell;
import org.minshare.formats.table.cells.Line;
import org.minshare.formats.table.cells.WrittenNumber;
import org.minshare.formats.table.layout.Use;
import org.minshare.formats.table.layout.Valuations;
import org.minshare.formats.table.words.Hint;

/** A column whose numbers are of another kind than the people's is no person: minutes beside dislikes, or years. */
final class OddColumnEvidence {
    private static final int LEAST_ROWS = 3;
    private static final double LARGEST_COUNT = 24;
    private static final double FAR_LARGER = 30;
    private static final double FIRST_YEAR = 1700;
    private static final double LAST_YEAR = 2100;

    private final Valuations table;
    private final Findings findings;
    private final List<Line> columns;
    private final List<Line> objects;
    private final List<Suspicion> suspicions = new ArrayList<>();

    OddColumnEvidence(Valuations table, Findings findings) {
        this.table = table;
        this.findings = findings;
        columns = table.agents().lines();
        objects = table.objects().lines();
    }

    List<Suspicion> suspicions() {
        weighSigns();
        Line entitlements = table.objects().first(Use.ENTITLEMENTS);
        if (entitlements != null) {
            suspectFew(column -> column.at(entitlements) == null, "Without an entitlement, unlike the others");
        }
        if (!table.agents().isRows()) {
            suspectFew(
                    column -> column.index() < table.frame().names(), "Before the objects' names, unlike the others");
        }
        suspectFew(this::isInPercent, "In percent, unlike the others");
        if (objects.size() >= LEAST_ROWS) {
            suspectFew(this::holdsYears, "Holding what look like years");
            suspectFew(this::holdsCounts, "Holding small whole numbers, like a count beside amounts of money");
            suspectFew(this::holdsLiens, "Named like a debt, and mostly empty or 0");
        }
        return suspicions;
    }

    /** Each number could have had either sign, so a split by columns is as likely as so many tosses of a coin. */
    private void weighSigns() {
        List<Line> positive =
                columns.stream().filter(column -> hasOnly(column, 1)).toList();
        List<Line> negative =
                columns.stream().filter(column -> hasOnly(column, -1)).toList();
        if (positive.isEmpty() || negative.isEmpty() || positive.size() + negative.size() < columns.size()) {
            return;
        }
        boolean burdens = table.frame().announces(Hint.BURDEN)
                || negative.size() > positive.size()
                || (negative.size() == positive.size()
                        && negative.get(0).index() > positive.get(0).index());
        List<Line> odd = burdens ? positive : negative;
        long tosses = columns.stream().mapToLong(column -> given(column).length).sum() - columns.size();
        boolean backed = table.frame().announces(Hint.BURDEN)
                || odd.stream().anyMatch(line -> Hint.DERIVED.isIn(line.name()) && Hint.DEBT.isIn(line.name()));
        if (new Chance(2 * Math.pow(0.5, (double) tosses)).suggests(backed)) {
            suspect(
                    odd,
                    burdens
                            ? "All positive, where the others are all negative"
                            : "All negative, where the others are all positive");
        }
    }

    /** Suspects the columns that pass the test, if at least two people are left. */
    private void suspectFew(Predicate<Line> test, String reason) {
        List<Line> odd = columns.stream().filter(test).toList();
        if (columns.size() - odd.size() >= 2) {
            suspect(odd, reason);
        }
    }

    private void suspect(List<Line> odd, String reason) {
        List<Line> open = odd.stream().filter(findings::isOpen).toList();
        if (!open.isEmpty()) {
            suspicions.add(new Suspicion(
                    open,
                    reason + ": "
                            + UserText.quoteAll(open.stream().map(Line::name).toList()) + "."));
        }
    }

    private boolean hasOnly(Line column, int sign) {
        double[] given = given(column);
        return given.length > 0 && Arrays.stream(given).allMatch(amount -> amount * sign > 0);
    }

    private boolean isInPercent(Line column) {
        List<WrittenNumber> numbers = objects.stream()
                .map(column::at)
                .filter(Objects::nonNull)
                .map(Cell::number)
                .filter(Objects::nonNull)
                .toList();
        return 2 * numbers.stream().filter(WrittenNumber::isPercent).count() > numbers.size();
    }

    /** Prices of about 2,000 would be round. */
    private boolean holdsYears(Line column) {
        double[] given = given(column);
        return given.length >= LEAST_ROWS
                && Arrays.stream(given)
                        .allMatch(year -> year == Math.rint(year) && year >= FIRST_YEAR && year <= LAST_YEAR)
                && Arrays.stream(given).anyMatch(year -> year % 50 != 0);
    }

    private boolean holdsCounts(Line column) {
        double[] given = given(column);
        if (given.length < objects.size()
                || !Arrays.stream(given)
                        .allMatch(count -> count == Math.rint(count)
                                && count > 0
                                && count <= Math.max(LARGEST_COUNT, given.length))) {
            return false;
        }
        double total = Arrays.stream(given).sum();
        return columns.stream()
                        .filter(other ->
                                Arrays.stream(given(other)).map(Math::abs).sum() >= FAR_LARGER * total)
                        .count()
                >= Math.max(2, columns.size() - 2);
    }

    /** Lien is also a name. */
    private boolean holdsLiens(Line column) {
        return Hint.DEBT.isIn(column.name())
                && 2 * given(column).length <= objects.size()
                && (!table.agents().appraisals().isEmpty()
                        || objects.stream().anyMatch(object -> column.at(object) == null));
    }

    /** Returns the column's amounts other than 0. */
    private double[] given(Line column) {
        return Arrays.stream(table.amounts(column, objects))
                .filter(amount -> Math.abs(amount) > 0)
                .toArray();
    }
}
