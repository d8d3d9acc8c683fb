package org.minshare.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.pareto.Pareto;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.RuleCheck.Pruned;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.EdgeCount;
import org.minshare.core.search.rules.FreeHolders;
import org.minshare.core.search.rules.RowSlack;
import org.minshare.core.search.rules.WeightBounds;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.reference.BruteForce.Candidate;
import org.minshare.reference.Estates;
import org.minshare.reference.Option;

/** Each rule alone loses no solution, and prunes something. A new {@link PruningRule} gets a test here. */
class PruningRulesTest {
    private final Effort effort = new Effort(Stop.NEVER);

    @Test
    void costCap() {
        assertSoundAndUseful("CostCap", this::cap);
    }

    @Test
    void weightBounds() {
        assertSoundAndUseful("WeightBounds", (sample, graph) -> new WeightBounds(sample.problem, graph, effort));
    }

    @Test
    void rowSlack() {
        assertSoundAndUseful("RowSlack", this::slack);
    }

    /** It reads the needs that {@link RowSlack} finds. What that rule prunes is taken back, to leave this one alone. */
    @Test
    void edgeCount() {
        assertSoundAndUseful("EdgeCount", (sample, graph) -> {
            RowSlack slack = slack(sample, graph);
            EdgeCount count = new EdgeCount(sample.problem, graph, slack, cap(sample, graph), effort);
            return () -> {
                int mark = graph.changes();
                slack.propagate();
                graph.undo(mark);
                count.propagate();
            };
        });
    }

    /** Every solution lies within one to which no edge of a free object can be added, so those are enough. */
    @Test
    void freeHolders() {
        Pruned pruned = RuleCheck.assertKeeps(
                "FreeHolders",
                random -> Option.DIVISIBLE.apply(random, Estates.draw(random, 3, 3)),
                (sample, graph) -> new FreeHolders(sample.problem, graph, effort),
                (sample, candidate) ->
                        !allowsAnotherFreeEdge(sample.problem, candidate) && sample.isSolution(candidate));

        assertThat(pruned.narrowed()).isPositive();
    }

    @Test
    void relaxation() {
        Pruned pruned = RuleCheck.assertLosesNoSolution("Relaxation", (sample, graph) -> {
            Relaxation relaxation = new Relaxation(sample.problem, graph, rows(sample), sample.bids().welfare, effort);
            return () -> {
                if (relaxation.solve() == Relaxation.Outcome.REFUTED) {
                    graph.fail();
                }
            };
        });

        assertThat(pruned.failed()).isPositive();
    }

    private static void assertSoundAndUseful(String name, BiFunction<Sample, PartialGraph, PruningRule> ruleFor) {
        Pruned pruned = RuleCheck.assertLosesNoSolution(name, ruleFor);

        assertThat(pruned.failed()).as("graphs failed").isPositive();
        assertThat(pruned.narrowed()).as("graphs narrowed").isPositive();
    }

    private static boolean allowsAnotherFreeEdge(Problem problem, Candidate candidate) {
        long[] holders = Sample.holders(candidate);
        for (int object = 0; object < holders.length; object++) {
            for (int agent = 0; agent < problem.agents && problem.free[object]; agent++) {
                long[] more = holders.clone();
                more[object] |= 1L << agent;
                if (more[object] != holders[object]
                        && Pareto.weights(problem.instance, new ConsumptionGraph(more))
                                .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    private CostCap cap(Sample sample, PartialGraph graph) {
        CostCap cap = new CostCap(sample.problem, graph, effort);
        cap.aimAt(sample.goal);
        return cap;
    }

    private RowSlack slack(Sample sample, PartialGraph graph) {
        return new RowSlack(sample.problem, graph, rows(sample), effort);
    }

    private static Rows rows(Sample sample) {
        Rows rows = new Rows(sample.problem);
        rows.aimAt(sample.goal);
        return rows;
    }
}
