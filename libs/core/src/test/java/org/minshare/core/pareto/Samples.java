package org.minshare.core.pareto;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.minshare.model.Allocation;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** Seeded instances and allocations that are rich in ties, zeros and numbers that doubles can't tell apart. */
public final class Samples {
    public static final int SEEDS = Integer.getInteger("minshare.seeds", 300);

    /** Which signs the values have. */
    public enum Signs {
        GOODS,
        BADS,
        MIXED,
        /** Both signs, but no object that is a burden to everyone. */
        NO_BADS
    }

    private Samples() {}

    /** Nearby seeds give {@link Random} nearly the same first draws, so they are spread first. */
    public static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static Instance instance(Random random, int agents, int objects) {
        return instance(random, agents, objects, Signs.values()[random.nextInt(3)]);
    }

    public static Instance instance(Random random, int agents, int objects, Signs signs) {
        int style = random.nextInt(6);
        List<List<Rational>> values = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            List<Rational> row = new ArrayList<>();
            for (int object = 0; object < objects; object++) {
                boolean negative = signs == Signs.BADS || (signs != Signs.GOODS && random.nextInt(3) == 0);
                row.add(negative ? size(random, style).negate() : size(random, style));
            }
            if (agent > 0 && random.nextInt(4) == 0) {
                Rational factor = Rational.of(1 + random.nextInt(2));
                row = new ArrayList<>(values.get(random.nextInt(agent)));
                row.replaceAll(factor::multiply);
            }
            values.add(row);
        }
        for (int object = 0; object < objects && signs == Signs.NO_BADS; object++) {
            List<Rational> row = values.get(random.nextInt(agents));
            row.set(object, row.get(object).abs());
        }
        Map<String, Rational> entitlements = new HashMap<>();
        for (int agent = random.nextBoolean() ? agents : 0; agent > 0; agent--) {
            entitlements.put("Agent " + agent, Rational.of(1 + random.nextInt(4), 1 + random.nextInt(2)));
        }
        return Instance.builder(values)
                .entitlements(entitlements)
                .fairness(Fairness.NONE)
                .build();
    }

    /** Half the time, makes some objects divisible and closes some to a few agents. */
    public static Instance restricted(Random random, Instance instance) {
        if (random.nextBoolean()) {
            return instance;
        }
        Map<String, List<String>> eligible = new HashMap<>();
        for (String object : instance.objects()) {
            List<String> agents = instance.agents().stream()
                    .filter(agent -> random.nextInt(3) > 0)
                    .toList();
            if (!agents.isEmpty()) {
                eligible.put(object, agents);
            }
        }
        return instance.toBuilder()
                .eligible(eligible)
                .divisible(instance.objects().stream()
                        .filter(object -> random.nextInt(3) == 0)
                        .toList())
                .build();
    }

    /** Returns the equal split, whole objects at random, or random shares, among the eligible agents. */
    public static Allocation allocation(Random random, Instance instance) {
        int agents = instance.agentCount();
        int style = random.nextInt(4);
        Rational[][] shares = new Rational[agents][instance.objectCount()];
        for (Rational[] row : shares) {
            Arrays.fill(row, Rational.ZERO);
        }
        for (int object = 0; object < instance.objectCount(); object++) {
            int parts = style == 0 ? agents : 1 + random.nextInt(style);
            for (int part = 0; part < parts; part++) {
                int agent = style == 0 ? part : random.nextInt(agents);
                while (!instance.isEligible(agent, object)) {
                    agent = (agent + 1) % agents;
                }
                shares[agent][object] = shares[agent][object].add(Rational.of(1, parts));
            }
        }
        return Allocation.of(shares);
    }

    /** Reads rows of numbers such as {@code "4 2.5 1/3"}. */
    public static List<List<Rational>> rows(String... rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row.split(" ")).map(Rational::parse).toList())
                .toList();
    }

    public static Allocation shares(String... rows) {
        return Allocation.of(
                rows(rows).stream().map(row -> row.toArray(Rational[]::new)).toArray(Rational[][]::new));
    }

    private static Rational size(Random random, int style) {
        return switch (style) {
            case 0 -> Rational.of(random.nextInt(3));
            case 1 -> Rational.of(1 + random.nextInt(4));
            case 2 -> Rational.of(100_000_000_000_000_000L + random.nextInt(3));
            case 3 -> Rational.of(BigDecimal.valueOf(random.nextInt(4), 40 * (random.nextInt(4) - 2)));
            case 4 -> Rational.of(random.nextInt(7), 1 + random.nextInt(3));
            default -> Rational.of(1 + random.nextInt(1000));
        };
    }
}
