package org.minshare.formats.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.minshare.model.Rational;

/** Reads the row or column of entitlements. */
final class Entitlements {
    private Entitlements() {}

    /** Returns one for each agent, or none. It lies among the objects' lines, since it crosses every agent. */
    static List<Rational> read(Side agents, Side objects, DecimalMark mark) {
        Line misplaced = agents.entitlements();
        if (misplaced != null) {
            throw misplaced
                    .cells()
                    .get(0)
                    .refusal("The entitlements are in a " + misplaced.kind() + ", but the " + misplaced.kind()
                            + "s were said to be the agents. Give one entitlement for each agent.");
        }
        Line line = objects.entitlements();
        if (line == null) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>();
        for (Line agent : agents.lines()) {
            Cell cell = line.at(agent.index());
            if (cell == null) {
                throw line.refusalAt(agent.index(), "the entitlement is empty. Give each agent one above 0.");
            }
            if (mark.read(cell).signum() <= 0) {
                throw cell.refusal("An entitlement must be above 0, and that of " + agent.describe() + " is not.");
            }
            cells.add(cell);
        }
        List<Rational> entitlements = cells.stream().map(mark::read).toList();
        return Units.common(cells).equals(WrittenNumber.PERCENT) ? asRatio(entitlements) : entitlements;
    }

    /** Only the ratios count, so 50%, 25% and 25% become 2, 1 and 1. */
    private static List<Rational> asRatio(List<Rational> parts) {
        Rational unit = parts.stream().reduce(Entitlements::commonMeasure).orElseThrow();
        return parts.stream().map(part -> part.divide(unit)).toList();
    }

    private static Rational commonMeasure(Rational one, Rational other) {
        BigInteger numerator = one.numerator()
                .multiply(other.denominator())
                .gcd(other.numerator().multiply(one.denominator()));
        return Rational.of(numerator, one.denominator().multiply(other.denominator()));
    }
}
