package org.minshare.benchmarks;

import java.time.Duration;
import java.util.OptionalInt;
import org.minshare.model.Instance;

/** The general solvers that the search is compared with. */
enum Baseline {
    HIGHS,
    SCIP,
    CP_SAT;

    /** What the solver found, and how long it took once the model was built. */
    record Outcome(boolean proved, OptionalInt sharings, Duration elapsed) {}

    Outcome solve(Instance instance) {
        return switch (this) {
            case HIGHS, SCIP -> Mip.solve(instance, this);
            case CP_SAT -> CpSat.solve(instance);
        };
    }
}
