package org.minshare.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.Rational;

/**
 * One search in the solving of an instance. The objects whose sale would be a loss are numbered as in {@link Sales}.
 *
 * @param decided how many of those objects are either sold or kept
 * @param sold the decided ones that are sold, rising
 * @param maxLoss for a relaxation, the most that may be lost in all; null for any loss
 * @param maxShortfall under the appraised rule, the most by which anyone may fall short; null for the whole tolerance
 */
public record Stage(
        Kind kind,
        int decided,
        List<Integer> sold,
        @Nullable Rational maxLoss,
        @Nullable Rational maxShortfall) {

    /** What a stage asks. */
    public enum Kind {
        /** The cost, with the undecided objects kept. */
        KEEP_REST,
        /** The cost, with them sold. */
        SELL_REST,
        /** Whether the cost is out of reach even if any part of each may be sold. */
        RELAX_REST,
        /** The least payment, with them kept, where it depends on the appraisals alone. */
        PAY,
        /** The whole answer, with them kept: the cost, the payments and the tie-break. */
        FINISH
    }

    static Stage atRoot(Kind kind) {
        return new Stage(kind, 0, List.of(), null, null);
    }

    Stage asking(Kind other) {
        return new Stage(other, decided, sold, null, null);
    }
}
