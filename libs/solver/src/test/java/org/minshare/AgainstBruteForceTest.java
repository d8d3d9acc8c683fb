package org.minshare;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.model.Instance;
import org.minshare.model.Result;
import org.minshare.reference.Estates;
import org.minshare.reference.Judge;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;
import org.minshare.reference.Values;

/** The status, cost, payments, sharings, margin, leximin shares and advice are all those that brute force finds. */
class AgainstBruteForceTest {
    /** By number of agents: as many objects as brute force can take when every graph is fPO. */
    private static final int[] MOST_OBJECTS = {0, 3, 6, 4, 3};

    /** With waste, nearly every graph is allowed, and six objects have too many. */
    private static final Set<Option> NO_WASTE = EnumSet.complementOf(EnumSet.of(Option.MAX_WASTE));

    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    @ParameterizedTest
    @EnumSource
    void eachKindOfValues(Values kind) {
        Seeds.check(kind.name(), 40, random -> small(random, kind), AgainstBruteForceTest::judge);
    }

    @ParameterizedTest
    @EnumSource
    void eachOption(Option option) {
        Seeds.check(
                option.name(),
                25,
                random -> option.apply(random, small(random, Seeds.anyKind(random))),
                AgainstBruteForceTest::judge);
    }

    @Test
    void optionsInCombination() {
        Seeds.check(
                "combinations",
                200,
                random -> withOptions(random, small(random, Seeds.anyKind(random)), EnumSet.allOf(Option.class)),
                AgainstBruteForceTest::judge);
    }

    @Test
    void estatesOfHeirsWhoAgree() {
        Seeds.check(
                "estates",
                100,
                random -> {
                    int agents = 2 + random.nextInt(3);
                    return Estates.draw(random, agents, MOST_OBJECTS[agents] - random.nextInt(2));
                },
                AgainstBruteForceTest::judge);
    }

    @Test
    void optionsOnMoreObjects() {
        Seeds.check(
                "more objects",
                15,
                random -> withOptions(random, Seeds.fair(random, Values.SIMILAR, 3 + random.nextInt(2), 6), NO_WASTE),
                (instance, random) -> Judge.assertRightButForWaysOut(instance, SOLVER.solve(instance)));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIMILAR", "TIES", "IDENTICAL_AGENTS", "NEARLY_IDENTICAL_AGENTS", "COPIES"})
    void largerInstancesUpToTheSharingsFound(Values kind) {
        Seeds.check(
                "larger " + kind,
                5,
                random -> {
                    int agents = 2 + random.nextInt(kind == Values.SIMILAR ? 4 : 3);
                    int objects = kind == Values.SIMILAR ? 32 / agents : 20 / agents;
                    Instance instance = Seeds.fair(random, kind, agents, objects);
                    return random.nextInt(4) == 0 ? Option.ENTITLEMENTS.apply(random, instance) : instance;
                },
                (instance, random) -> {
                    Result result = SOLVER.solve(instance);
                    Judge.assertRight(
                            instance, result, result.division().allocation().sharings());
                });
    }

    private static Instance small(Random random, Values kind) {
        int agents = random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(3);
        boolean longNumbers = kind == Values.BEYOND_DOUBLES || kind == Values.WIDE_RANGE;
        int most = MOST_OBJECTS[agents] - (longNumbers && agents > 2 ? 1 : 0);
        int objects = 1 + Math.max(random.nextInt(most), random.nextInt(most));
        return Seeds.fair(random, kind, agents, objects);
    }

    private static Instance withOptions(Random random, Instance plain, Set<Option> options) {
        Instance instance = plain;
        for (Option option : options) {
            instance = random.nextInt(4) == 0 ? option.apply(random, instance) : instance;
        }
        return instance;
    }

    private static void judge(Instance instance, Random unused) {
        Judge.assertRight(instance, SOLVER.solve(instance));
    }
}
