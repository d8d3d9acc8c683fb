package org.minshare.formats.table.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.TableOption;
import org.minshare.formats.UserText;
import org.minshare.formats.table.cells.Doubt;
import org.minshare.formats.table.cells.Line;
import org.minshare.formats.table.evidence.Chance.Strength;
import org.minshare.formats.table.layout.Use;
import org.minshare.formats.table.layout.Valuations;
import org.minshare.formats.table.words.Hint;
import org.minshare.formats.table.words.Vocabulary;
import org.minshare.formats.table.words.Vocabulary.Meaning;

/**
 * A row that is worked out from the rows beside it, for everyone, would count them twice: a subtotal, a house's equity,
 * or each heir's part of the whole. If it is a difference, it also shows that the rows taken off are debts.
 */
final class NetLineEvidence {
    private static final int LONGEST_SECTION = 60;

    /** An asset, a debt and then their sum are more telling than any three rows. */
    private static final double OF_ASSET_AND_DEBT = 0.005;

    /** A word already makes the reader bold, and the row may then be skipped unasked. */
    private static final double OF_ASSET_AND_DEBT_WITH_WORD = 0.1;

    /** An object's amounts: one for each valuer, and then the appraisal. Those that {@code --debt} names are negated. */
    private record Row(Line line, double[] amounts) {}

    /** How a row is worked out: the rows added, less the rows taken off, divided into so many parts. */
    private record Calculation(List<Row> added, List<Row> takenOff, int parts, Chance chance) {}

    private final Valuations table;
    private final Findings findings;
    private final Set<Integer> debts;
    private final int count;

    /** The objects so far, and the same with those that {@code --skip} names, which a total may still include. */
    private final List<Row> above = new ArrayList<>();

    private final List<Row> aboveWithSkipped = new ArrayList<>();

    NetLineEvidence(Valuations table, Findings findings) {
        this.table = table;
        this.findings = findings;
        debts = table.named(TableOption.DEBT);
        count = table.objects().lines().size();
    }

    void weigh() {
        for (Line line : table.objects().lines(Use.VALUES, Use.TOTAL, Use.UNWANTED)) {
            Row row = row(line);
            Use use = table.objects().use(line);
            boolean open = use == Use.VALUES && findings.isOpen(line);
            if (open
                    && (weighSum(row, above)
                            || (aboveWithSkipped.size() > above.size() && weighSum(row, aboveWithSkipped)))) {
                continue;
            }
            if (open && weighCopy(row)) {
                continue;
            }
            if ((open || use != Use.VALUES) && weighDifference(row, use)) {
                continue;
            }
            if (use == Use.VALUES) {
                above.add(row);
            }
            if (use != Use.TOTAL) {
                aboveWithSkipped.add(row);
            }
        }
        weighHeadings();
    }

    private boolean weighSum(Row row, List<Row> rows) {
        int end = rows.size();
        boolean last =
                table.objects().lines().get(table.objects().lines().size() - 1).index()
                        == row.line().index();
        for (int start = 0; start <= end - 2; start = Math.max(start + 1, end - LONGEST_SECTION)) {
            double places = start == 0 && last ? 1 : 2.0 * count;
            Calculation sum = calculation(row, rows.subList(start, end), List.of(), 1, places);
            if (sum == null && start == 0 && table.agents().lines().size() > 1) {
                sum = calculation(row, rows, List.of(), table.agents().lines().size(), last ? count : count * count);
            }
            if (sum != null && report(row, sum)) {
                return true;
            }
        }
        return false;
    }

    /** The total of a section with one row repeats that row. */
    private boolean weighCopy(Row row) {
        Row previous = above.isEmpty() ? null : above.get(above.size() - 1);
        if (previous == null
                || !Arrays.equals(previous.amounts(), row.amounts())
                || previous.line().name().equals(row.line().name())) {
            return false;
        }
        int start = previous.line().index() - 1;
        boolean underTitle =
                table.objects().lines(Use.NO_NUMBERS, Use.TOTAL).stream().anyMatch(line -> line.index() == start);
        boolean named = Vocabulary.of(row.line().name()) == Meaning.MENTIONS_TOTAL;
        if (underTitle && named) {
            table.objects().set(row.line(), Use.TOTAL);
        } else if (underTitle
                && (Hint.TOTAL.isIn(row.line().name())
                        || !table.objects().lines(Use.TOTAL, Use.UNWANTED).isEmpty())) {
            findings.ask(doubtAbout(row.line(), "repeats the only row of its section, like a total."), row.line());
        }
        return table.objects().use(row.line()) == Use.TOTAL;
    }

    /** The debts are the last few rows, and the assets either all rows before them, or only the one. */
    private boolean weighDifference(Row row, Use use) {
        int end = above.size();
        for (int split = end - 1; split >= Math.max(1, end - LONGEST_SECTION); split--) {
            for (int start : split == 1 ? new int[] {0} : new int[] {0, split - 1}) {
                List<Row> takenOff = above.subList(split, end);
                Calculation net = calculation(
                        row, above.subList(start, split), takenOff, 1, (use == Use.VALUES ? 3.0 : 1.0) * count);
                if (net == null || !takenOff.stream().allMatch(this::isPositive) || !isPositive(above.get(start))) {
                    continue;
                }
                boolean backed = use != Use.VALUES
                        || Hint.TOTAL.isIn(row.line().name())
                        || takenOff.stream()
                                .anyMatch(debt -> Hint.DEBT.isIn(debt.line().name()));
                if (net.chance().suggests(backed)) {
                    askAboutDebts(row.line(), net, backed);
                    return true;
                }
            }
        }
        return false;
    }

    /** A section's total may stand above it, beside its title. */
    private void weighHeadings() {
        for (int index = 0; index < above.size(); index++) {
            Row row = above.get(index);
            for (int end = index + 3;
                    end <= Math.min(above.size(), index + LONGEST_SECTION) && findings.isOpen(row.line());
                    end++) {
                Calculation sum = calculation(row, above.subList(index + 1, end), List.of(), 1, 4.0 * count);
                if (sum != null && report(row, sum)) {
                    break;
                }
            }
            if (table.objects().use(row.line()) == Use.VALUES
                    && findings.isOpen(row.line())
                    && Vocabulary.of(row.line().name()) == Meaning.MENTIONS_TOTAL) {
                warnAbout(row.line());
            }
        }
    }

    /** Skips the row or asks about it, and tells whether it did. */
    private boolean report(Row row, Calculation sum) {
        Line line = row.line();
        List<Row> terms = sum.added();
        boolean debtLast = isPositive(terms.get(0)) && terms.stream().skip(1).noneMatch(this::isPositive);
        boolean backed = sum.parts() == 1 && Hint.TOTAL.isIn(line.name());
        String cause = (sum.parts() > 1 ? "is an equal part of the sum of " : "is the sum of ")
                + names(terms.stream().map(Row::line).toList());
        if (debtLast && terms.size() <= 3 && isPositive(row)) {
            sum.chance().times(backed ? OF_ASSET_AND_DEBT_WITH_WORD : OF_ASSET_AND_DEBT);
        }
        Strength strength = sum.chance().strength(backed);
        switch (strength) {
            case STRONG -> table.objects().set(line, Use.TOTAL);
            case MIXED -> findings.ask(doubtAbout(line, cause + ", so it would count them twice."), line);
            case WEAK -> warnAbout(line);
            case NONE -> {}
        }
        return strength.compareTo(Strength.MIXED) >= 0;
    }

    private void askAboutDebts(Line net, Calculation difference, boolean backed) {
        List<Line> takenOff = difference.takenOff().stream().map(Row::line).toList();
        Doubt doubt = table.objects().use(net) == Use.VALUES
                ? doubtAbout(net, "is what is left after " + names(takenOff) + ", so it would count the assets twice.")
                : null;
        Set<Integer> kept = table.named(TableOption.KEEP);
        List<Line> open = takenOff.stream()
                .filter(findings::isOpen)
                .filter(line -> !kept.contains(line.index()))
                .toList();
        if (!open.isEmpty()) {
            DebtEvidence.ask(table, findings, open, "are taken off in " + net.describe() + ", like debts");
        }
        if (doubt != null && !backed && difference.added().size() == 1) {
            Line first = difference.added().get(0).line();
            doubt.answer(
                    "instead " + first.describe() + " is the total of those below it",
                    TableOption.SKIP,
                    table.flags().key(first));
        }
        if (doubt != null) {
            findings.ask(doubt, net);
        }
    }

    /** The row counts as a total from here on, so that the other evidence can say what would follow from that. */
    private Doubt doubtAbout(Line line, String cause) {
        table.objects().set(line, Use.TOTAL);
        String key = table.flags().key(line);
        return Doubt.about(line, cause)
                .answer("it is worked out from them", TableOption.SKIP, key)
                .answer("it is an object of its own", TableOption.KEEP, key);
    }

    private void warnAbout(Line line) {
        findings.warn(
                "Read as objects, though perhaps totals",
                line,
                "A total would count its parts twice: leave it out with --skip.");
    }

    private @Nullable Calculation calculation(Row row, List<Row> added, List<Row> takenOff, int parts, double places) {
        int valuers = row.amounts().length - 1;
        // A row that only the appraisal fills can only be checked against the appraisal.
        boolean appraisedOnly = IntStream.range(0, valuers).allMatch(valuer -> Double.isNaN(row.amounts()[valuer]));
        // A net line at the foot of a section of debts has been negated with them.
        for (int sign : debts.contains(row.line().index()) ? new int[] {1, -1} : new int[] {1}) {
            Chance chance = new Chance(places);
            int fitting = 0;
            int from = appraisedOnly ? valuers : 0;
            int to = appraisedOnly ? valuers + 1 : valuers;
            int column = from;
            for (; column < to; column++) {
                double claimed = sign * Chance.zeroIfEmpty(row.amounts()[column]) * parts;
                double sum = sum(added, column) - sum(takenOff, column);
                if (!Chance.isClose(claimed, sum)
                        && !(parts > 1 && Math.abs(sum) > 1000 && Math.abs(claimed - sum) <= parts / 2.0)) {
                    break;
                }
                double[] terms = terms(added, takenOff, column);
                chance.sums(claimed, terms);
                fitting += claimed != 0
                                && Arrays.stream(terms)
                                                .filter(term -> term != 0)
                                                .count()
                                        > 1
                        ? 1
                        : 0;
            }
            if (column == to && fitting > 0) {
                return new Calculation(List.copyOf(added), List.copyOf(takenOff), parts, chance);
            }
        }
        return null;
    }

    private static double sum(List<Row> rows, int column) {
        double sum = 0;
        for (Row row : rows) {
            sum += term(row, column);
        }
        return sum;
    }

    private static double[] terms(List<Row> added, List<Row> takenOff, int column) {
        return DoubleStream.concat(
                        added.stream().mapToDouble(row -> term(row, column)),
                        takenOff.stream().mapToDouble(row -> -term(row, column)))
                .toArray();
    }

    private static double term(Row row, int column) {
        return Chance.zeroIfEmpty(row.amounts()[column]);
    }

    private Row row(Line line) {
        Line appraisal = table.appraisal();
        double[] amounts = Arrays.copyOf(
                table.amounts(line, table.valuers()), table.valuers().size() + 1);
        amounts[amounts.length - 1] = appraisal == null ? Double.NaN : table.amount(appraisal, line);
        boolean negate = debts.contains(line.index()) && Arrays.stream(amounts).anyMatch(amount -> amount > 0);
        return new Row(
                line, negate ? Arrays.stream(amounts).map(amount -> -amount).toArray() : amounts);
    }

    private boolean isPositive(Row row) {
        return Arrays.stream(row.amounts()).anyMatch(amount -> amount > 0)
                && Arrays.stream(row.amounts()).noneMatch(amount -> amount < 0);
    }

    private static String names(List<Line> lines) {
        return lines.size() > 3
                ? lines.get(0).describe() + " to " + lines.get(lines.size() - 1).describe()
                : UserText.quoteAll(lines.stream().map(Line::name).toList());
    }
}
