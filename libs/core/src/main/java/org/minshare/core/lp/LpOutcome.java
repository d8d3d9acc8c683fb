package org.minshare.core.lp;

import java.util.List;
import org.minshare.model.Rational;

/** The exact answer to a linear program. */
public sealed interface LpOutcome {
    /**
     * An optimal vertex.
     *
     * @param duals a multiplier of 0 or more per row, which proves the optimum; a row with a positive one is tight at
     *     every optimal point
     */
    record Optimal(Rational value, List<Rational> point, List<Rational> duals) implements LpOutcome {}

    /** No point meets every row. */
    record Infeasible() implements LpOutcome {}
}
