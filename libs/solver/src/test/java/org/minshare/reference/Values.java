package org.minshare.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.minshare.model.Rational;

/** Kinds of value matrix, each aimed at one way for a search to go wrong. */
public enum Values {
    /** No ties to speak of. */
    GENERIC,
    /** Each agent is within a fifth of the first, so that fairness is hard and ties are rare. */
    SIMILAR,
    /** 0 to 3: ties and zeros everywhere. */
    TIES,
    /** 10¹⁷ or its double, plus 0 to 2: ties to a double, and not to the solver. */
    BEYOND_DOUBLES,
    /** From 1e-40 to 1e80 in one row. */
    WIDE_RANGE,
    /** Every agent's values are equal, or a multiple of the first agent's. */
    IDENTICAL_AGENTS,
    /** Agents who agree on all but an object or two. */
    NEARLY_IDENTICAL_AGENTS,
    /** Some agents and some objects are copies of others. */
    COPIES;

    /** Draws goods, bads, objects of either sign, or signs that agents disagree on. */
    public List<List<Rational>> draw(Random random, int agents, int objects) {
        int signs = random.nextInt(5);
        boolean[] bad = new boolean[objects];
        for (int object = 0; object < objects; object++) {
            bad[object] = signs == 2 || (signs > 2 && random.nextInt(3) == 0);
        }
        List<List<Rational>> values = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            List<Rational> row = new ArrayList<>();
            for (int object = 0; object < objects; object++) {
                boolean disputed = signs == 4 && random.nextInt(4) == 0;
                row.add(bad[object] != disputed ? size(random).negate() : size(random));
            }
            values.add(agent > 0 ? relate(random, row, values) : row);
        }
        for (int object = 1; object < objects && this == COPIES; object++) {
            int original = random.nextBoolean() ? object : random.nextInt(object);
            for (List<Rational> row : values) {
                row.set(object, row.get(original));
            }
        }
        return values;
    }

    private List<Rational> relate(Random random, List<Rational> own, List<List<Rational>> earlier) {
        boolean copy = this == COPIES
                ? random.nextBoolean()
                : this == SIMILAR || this == IDENTICAL_AGENTS || this == NEARLY_IDENTICAL_AGENTS;
        List<Rational> row =
                new ArrayList<>(copy ? earlier.get(this == COPIES ? random.nextInt(earlier.size()) : 0) : own);
        if (this == IDENTICAL_AGENTS && random.nextInt(4) == 0) {
            row.replaceAll(Rational.of(3)::multiply);
        }
        if (this == SIMILAR) {
            row.replaceAll(value -> value.multiply(Rational.of(80 + random.nextInt(41))));
        }
        if (this == NEARLY_IDENTICAL_AGENTS) {
            random.ints(random.nextInt(3), 0, row.size())
                    .forEach(object -> row.set(object, row.get(object).add(Rational.ONE)));
        }
        return row;
    }

    private Rational size(Random random) {
        return switch (this) {
            case GENERIC, SIMILAR -> Rational.of(1 + random.nextInt(200), 1 + random.nextInt(2));
            case TIES -> Rational.of(random.nextInt(4));
            case BEYOND_DOUBLES ->
                Rational.of(100_000_000_000_000_000L * (1 + random.nextInt(5) / 4) + random.nextInt(3));
            case WIDE_RANGE -> Rational.of(BigDecimal.valueOf(1 + random.nextInt(4), 40 * (random.nextInt(4) - 2)));
            case IDENTICAL_AGENTS, COPIES -> Rational.of(random.nextInt(7));
            case NEARLY_IDENTICAL_AGENTS -> Rational.of(2 + random.nextInt(20));
        };
    }
}
