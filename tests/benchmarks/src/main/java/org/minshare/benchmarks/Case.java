package org.minshare.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.TieBreak;

/** A seeded instance. Its tie-break is {@code first}, so that only the search for the least cost is timed. */
public record Case(Family family, int agents, int objects, int seed, Fairness fairness) {
    /** The series of hard cases moves to the next seed after this many. */
    public static final int HARD_KINDS = 6;

    /** Returns each family at each size, given as agents and objects, under both envy-free and proportional. */
    public static List<Case> grid(List<Family> families, int seed, int[]... sizes) {
        List<Case> cases = new ArrayList<>();
        for (int[] size : sizes) {
            for (Family family : families) {
                cases.add(new Case(family, size[0], size[1], seed, Fairness.PROPORTIONAL));
                cases.add(new Case(family, size[0], size[1], seed, Fairness.ENVY_FREE));
            }
        }
        return cases;
    }

    /** Returns one of an endless series of the kinds that take longest to prove. */
    public static Case hard(int index) {
        int seed = index / HARD_KINDS;
        return switch (index % HARD_KINDS) {
            case 0 -> new Case(Family.ESTATE, 18, 36, seed, Fairness.ENVY_FREE);
            case 1 -> new Case(Family.MIXED, 18, 36, seed, Fairness.ENVY_FREE);
            case 2 -> new Case(Family.APPRAISED, 16, 32, seed, Fairness.ENVY_FREE);
            case 3 -> new Case(Family.CHORES, 18, 36, seed, Fairness.ENVY_FREE);
            case 4 -> new Case(Family.ESTATE, 20, 50, seed, Fairness.ENVY_FREE);
            default -> new Case(Family.ESTATE, 20, 50, seed, Fairness.PROPORTIONAL);
        };
    }

    /** Returns a case whose proof outlasts any time limit of the benchmark. */
    public static Case endless(int seed) {
        return new Case(Family.APPRAISED, 20, 50, seed, Fairness.ENVY_FREE);
    }

    public String name() {
        return words(family) + "-" + agents + "x" + objects + "-" + seed + "-" + words(fairness);
    }

    public long[][] values() {
        return family.values(agents, objects, seed);
    }

    public Instance instance(int seconds) {
        return Instance.builder(values())
                .fairness(fairness)
                .tieBreak(TieBreak.FIRST)
                .timeLimit(Duration.ofSeconds(seconds))
                .build();
    }

    /** Returns the same instance as the gateway and the command line read it. */
    public String json(int seconds) {
        return "{\"name\":\"%s\",\"fairness\":\"%s\",\"tieBreak\":\"first\",\"timeLimitSeconds\":%s,\"values\":%s}"
                .formatted(name(), words(fairness), seconds, Arrays.deepToString(values()));
    }

    static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
