package org.minshare.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.Solver;
import org.minshare.model.Instance;

class MipTest {
    /** A baseline that solved an easier or a harder problem would make the ratio meaningless. */
    @ParameterizedTest
    @EnumSource
    void theBaselineFindsTheSolversOptimum(Mip.Backend backend) {
        try (Solver solver = Solver.create(1)) {
            for (Case small : Case.grid(List.of(Family.values()), 0, new int[] {3, 4})) {
                Instance instance = small.instance(60);

                assertThat(Mip.solve(instance, backend).sharings())
                        .as(small.name())
                        .hasValue(solver.solve(instance).division().allocation().sharings());
            }
        }
    }
}
