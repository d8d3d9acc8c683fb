package org.minshare.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;

/** Ways in which an estate whose heirs accept one appraisal is more than a partition problem. */
enum Twist {
    /** One object is a debt. */
    DEBT,
    /** Every fourth object is a debt. */
    DEBTS,
    /** A divisible balance of a twentieth of the rest. */
    CASH,
    /** The same balance, given as an object that costs nothing to share. */
    FREE_TO_SHARE,
    /** A house that is worth more than all the rest, and four times as bad to share. */
    HOUSE,
    /** Each heir values one object at a third of its price. */
    DISLIKES,
    /** Every other heir accepts a second appraisal instead. */
    TWO_APPRAISALS,
    /** A spouse is entitled to half, and there is cash, a debt and an object that must stay whole. */
    SPOUSE,
    SHARED_OBJECTS,
    SHARED_VALUE,
    MAX_SHARERS;

    private static final String FIRST = "Object 1";

    NamedInstance estate(int heirs, int objects, int seed) {
        String name = Case.words(this) + "-" + heirs + "x" + objects + "-" + seed;
        long[][] values = values(heirs, objects, Family.random(name));
        Instance.Builder builder = Instance.builder(values);
        Instance.Builder twisted = switch (this) {
            case DEBT, DEBTS, DISLIKES, TWO_APPRAISALS -> builder;
            case CASH -> builder.divisible(List.of(FIRST));
            case FREE_TO_SHARE -> builder.sharingCosts(Map.of(FIRST, Rational.ZERO));
            case HOUSE -> builder.sharingCosts(Map.of(FIRST, Rational.of(4)));
            case SPOUSE ->
                builder.divisible(List.of(FIRST))
                        .indivisible(List.of("Object 2"))
                        .entitlements(Map.of("Agent 1", Rational.of(heirs - 1L)));
            case SHARED_OBJECTS -> builder.objective(Objective.SHARED_OBJECTS);
            case SHARED_VALUE -> builder.objective(Objective.SHARED_VALUE);
            case MAX_SHARERS -> builder.objective(Objective.MAX_SHARERS);
        };
        return new NamedInstance(name, twisted.build());
    }

    private long[][] values(int heirs, int objects, Random random) {
        long[] prices = FamilyEstate.appraisal(objects, random);
        long total = Arrays.stream(prices).sum();
        if (this == CASH || this == FREE_TO_SHARE || this == SPOUSE) {
            prices[0] = total / 20;
        } else if (this == HOUSE) {
            prices[0] = 3 * total;
        }
        int debts = this == DEBTS ? objects / 4 : this == DEBT || this == SPOUSE ? 1 : 0;
        for (int object = objects - debts; object < objects; object++) {
            prices[object] = -prices[object];
        }
        long[] second = Arrays.stream(prices)
                .map(price -> price * (75 + random.nextInt(51)) / 100)
                .toArray();
        long[][] values = new long[heirs][];
        for (int heir = 0; heir < heirs; heir++) {
            values[heir] = (this == TWO_APPRAISALS && heir % 2 == 1 ? second : prices).clone();
            if (this == DISLIKES) {
                values[heir][random.nextInt(objects)] /= 3;
            }
        }
        return values;
    }
}
