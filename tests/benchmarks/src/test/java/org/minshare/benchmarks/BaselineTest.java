package org.minshare.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.Solver;
import org.minshare.model.Instance;

class BaselineTest {
    /** A baseline that solved an easier or a harder problem would make the ratio meaningless. */
    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void theBaselineFindsTheSolversOptimum(Baseline baseline) {
        // CP-SAT's rounded shares can't see the one unit by which identical agents miss an equal split.
        List<Family> families = baseline == Baseline.CP_SAT ? Family.DIFFERING_AGENTS : List.of(Family.values());
        try (Solver solver = Solver.create(1)) {
            for (Case small : Case.grid(families, 0, new int[] {3, 4})) {
                Instance instance = small.instance(60);

                assertThat(baseline.solve(instance).sharings())
                        .as(small.name())
                        .hasValue(solver.solve(instance).division().allocation().sharings());
            }
        }
    }
}
