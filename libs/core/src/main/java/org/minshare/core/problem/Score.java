package org.minshare.core.problem;

import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/**
 * What allocations are ranked by, in order.
 *
 * @param paid the total of the payments where that is minimised, and otherwise 0
 */
public record Score(Rational cost, Rational paid, int sharings, Rational margin) {
    public boolean beats(Score other, TieBreak tieBreak) {
        int byCost = cost.compareTo(other.cost);
        int order = byCost != 0 ? byCost : paid.compareTo(other.paid);
        if (order != 0 || tieBreak == TieBreak.FIRST) {
            return order < 0;
        }
        return sharings != other.sharings ? sharings < other.sharings : margin.compareTo(other.margin) > 0;
    }
}
