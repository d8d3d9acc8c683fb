package org.minshare.reference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;

/**
 * Runs a property on seeded instances. {@code -Dminshare.seeds=30000} runs a hundred times as many, and
 * {@code -Dminshare.firstSeed=1000000} runs other ones.
 */
public final class Seeds {
    private static final int USUAL = 300;
    private static final int SEEDS = Integer.getInteger("minshare.seeds", USUAL);
    private static final int FIRST_SEED = Integer.getInteger("minshare.firstSeed", 0);

    private Seeds() {}

    /** Tries every seed, and then fails with the smallest instances on which the property failed. */
    public static void check(
            String name, int usualCount, Function<Random, Instance> draw, BiConsumer<Instance, Random> property) {
        List<AssertionError> failures = new ArrayList<>();
        long count = Math.max(1, (long) usualCount * SEEDS / USUAL);
        for (int seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
            // Nearby seeds give Random nearly the same first draws, so they are spread first.
            Random random = new Random((seed + ((long) name.hashCode() << 32)) * 0x9E3779B97F4A7C15L);
            Instance instance = draw.apply(random);
            try {
                property.accept(instance, random);
            } catch (AssertionError | RuntimeException failure) {
                failures.add(new AssertionError(
                        "seed " + seed + ": " + InstanceText.of(instance) + "\n" + failure, failure));
            }
        }
        if (!failures.isEmpty()) {
            failures.sort(
                    Comparator.comparingInt(failure -> failure.getMessage().length()));
            String smallest =
                    failures.stream().limit(3).map(Throwable::getMessage).collect(joining("\n"));
            throw new AssertionError(failures.size() + " of " + count + " failed.\n" + smallest, failures.get(0));
        }
    }

    public static Instance fair(Random random, Values kind, int agents, int objects) {
        return Instance.builder(kind.draw(random, agents, objects))
                .fairness(random.nextInt(3) == 0 ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                .build();
    }

    public static Values anyKind(Random random) {
        return List.of(Values.values()).get(random.nextInt(Values.values().length));
    }
}
