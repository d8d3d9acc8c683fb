package org.minshare.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.minshare.model.Instance;
import org.minshare.reference.BruteForce.Candidate;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;

/** Runs one rule alone on random partial graphs, and fails if it loses a graph that the brute force accepts. */
public final class RuleCheck {
    private static final int INSTANCES = 60;
    private static final int DIVES = 12;
    private static final int MAX_SHARINGS = 3;

    /** By number of agents: as many objects as brute force takes quickly. */
    private static final int[] OBJECTS = {0, 0, 5, 4, 3};

    /** How often a rule failed a graph, and how often it narrowed one without failing it. */
    public record Pruned(int failed, int narrowed) {}

    private final BiFunction<Sample, PartialGraph, PruningRule> ruleFor;
    private final BiPredicate<Sample, Candidate> mustSurvive;
    private int failed;
    private int narrowed;

    private RuleCheck(
            BiFunction<Sample, PartialGraph, PruningRule> ruleFor, BiPredicate<Sample, Candidate> mustSurvive) {
        this.ruleFor = ruleFor;
        this.mustSurvive = mustSurvive;
    }

    public static Pruned assertLosesNoSolution(String name, BiFunction<Sample, PartialGraph, PruningRule> ruleFor) {
        return assertKeeps(name, RuleCheck::draw, ruleFor, Sample::isSolution);
    }

    /** For a rule that needs a kind of instance, or that keeps only the solutions that dominate the others. */
    public static Pruned assertKeeps(
            String name,
            Function<Random, Instance> draw,
            BiFunction<Sample, PartialGraph, PruningRule> ruleFor,
            BiPredicate<Sample, Candidate> mustSurvive) {
        RuleCheck check = new RuleCheck(ruleFor, mustSurvive);
        Seeds.check(name, INSTANCES, draw, (instance, random) -> {
            Sample sample = new Sample(instance, MAX_SHARINGS, random);
            for (int dive = 0; dive < DIVES; dive++) {
                check.dive(sample, random);
            }
        });
        return new Pruned(check.failed, check.narrowed);
    }

    private static Instance draw(Random random) {
        int agents = 2 + random.nextInt(3);
        Instance instance = Seeds.fair(random, Seeds.anyKind(random), agents, OBJECTS[agents]);
        for (Option option : Option.values()) {
            instance = random.nextInt(option == Option.CONSTRAINTS ? 2 : 5) == 0
                    ? option.apply(random, instance)
                    : instance;
        }
        return instance;
    }

    /** Goes down one path of a tree, so that a rule that keeps state carries it along. */
    private void dive(Sample sample, Random random) {
        PartialGraph graph = new PartialGraph(sample.problem);
        PruningRule rule = ruleFor.apply(sample, graph);
        for (int step = 0; step < sample.problem.agents * sample.problem.objects && !graph.failed(); step++) {
            List<Candidate> before = sample.within(graph);
            int changes = graph.changes();

            rule.propagate();

            assertThat(before)
                    .as("solutions lost under %s", sample.goal)
                    .noneMatch(candidate -> !Sample.contains(graph, candidate) && mustSurvive.test(sample, candidate));
            failed += graph.failed() ? 1 : 0;
            narrowed += !graph.failed() && graph.changes() > changes ? 1 : 0;
            sample.narrow(graph, random);
            if (random.nextBoolean()) {
                sample.narrow(graph, random);
            }
        }
    }
}
