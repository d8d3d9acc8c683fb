package org.minshare.core.problem;

import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** What allocations are ranked by, in order. */
public record Score(Rational cost, int sharings, Rational margin) {
    public boolean beats(Score other, TieBreak tieBreak) {
        int byCost = cost.compareTo(other.cost);
        if (byCost != 0 || tieBreak == TieBreak.FIRST) {
            return byCost < 0;
        }
        return sharings != other.sharings ? sharings < other.sharings : margin.compareTo(other.margin) > 0;
    }
}
