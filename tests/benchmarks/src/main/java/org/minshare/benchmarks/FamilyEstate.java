package org.minshare.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.PaymentLimit;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;

/** A seeded estate of two to six heirs: up to sixty belongings, and perhaps a house, cash, a loan, a gift and payments. */
final class FamilyEstate {
    private static final String HOUSE = "House";
    private static final String CASH = "Savings";
    private static final String LOAN = "Loan";
    private static final String GIFT = "Gift";

    /** How far the heirs' values of the belongings are from the appraisal. */
    private enum Tastes {
        APPRAISED,
        KEEPSAKES,
        PERSONAL
    }

    private final Random random;
    private final int heirs;
    private final Tastes tastes;

    /** Each heir's value, by object. */
    private final Map<String, long[]> columns = new LinkedHashMap<>();

    private final List<String> features = new ArrayList<>();

    private FamilyEstate(int seed) {
        random = Family.random("family estate " + seed);
        heirs = 2 + Math.min(random.nextInt(5), random.nextInt(6));
        tastes = Tastes.values()[random.nextInt(Tastes.values().length)];
    }

    static NamedInstance draw(int seed) {
        FamilyEstate estate = new FamilyEstate(seed);
        Instance instance = estate.build();
        return new NamedInstance(
                "%d-%dx%d-%s-%s"
                        .formatted(
                                seed,
                                estate.heirs,
                                instance.objectCount(),
                                Case.words(estate.tastes),
                                String.join("+", estate.features)),
                instance);
    }

    /** Returns prices in steps of 10, with a median of 800 and a few that are many times that. */
    static long[] appraisal(int objects, Random random) {
        return LongStream.generate(() -> 10 * Family.atLeastOne(80 * Family.spread(random, 1.2)))
                .limit(objects)
                .toArray();
    }

    private Instance build() {
        long[] prices = appraisal(6 + random.nextInt(55), random);
        for (long price : prices) {
            add("Item " + (columns.size() + 1), heir -> valueOf(price, prices.length));
        }
        List<String> belongings = List.copyOf(columns.keySet());
        long worth = Arrays.stream(prices).sum();
        if (has("house", 55)) {
            long price = 10_000L * (12 + random.nextInt(50));
            add(HOUSE, heir -> tastes == Tastes.APPRAISED ? price : price * (94 + random.nextInt(13)) / 100);
            worth += price;
        }
        addAgreed(CASH, has("cash", 70), part(worth, 1, 50));
        addAgreed(LOAN, has("loan", 35), -part(worth, 1, 15));
        addAgreed(GIFT, has("gift", 20), part(worth / heirs, 2, 40));
        return withOptions(belongings, worth).build();
    }

    private Instance.Builder withOptions(List<String> belongings, long worth) {
        long[][] values = IntStream.range(0, heirs)
                .mapToObj(heir -> columns.values().stream()
                        .mapToLong(column -> column[heir])
                        .toArray())
                .toArray(long[][]::new);
        Instance.Builder builder = Instance.builder(values)
                .objects(List.copyOf(columns.keySet()))
                .fairness(has("proportional", 30) ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                .divisible(columns.containsKey(CASH) ? List.of(CASH) : List.of())
                .eligible(columns.containsKey(GIFT) ? Map.of(GIFT, List.of("Agent " + heirs)) : Map.of());
        if (has("spouse", 25)) {
            builder.entitlements(Map.of("Agent 1", Rational.of(heirs)));
        }
        if (has("whole", 35)) {
            builder.indivisible(belongings);
        }
        if (has("payments", 40)) {
            builder.paymentLimits(
                            has("limit", 40)
                                    ? PaymentLimit.of(Rational.of(part(worth, 2, 30)))
                                    : PaymentLimit.UNLIMITED)
                    .paymentRule(has("even", 20) ? PaymentRule.EVEN : PaymentRule.LEAST);
        }
        if (has("waste", 15)) {
            builder.maxWaste(Rational.of(1 + random.nextInt(20), 100));
        }
        return builder;
    }

    private long valueOf(long price, int belongings) {
        return switch (tastes) {
            case APPRAISED -> price;
            // Each heir has feelings about three objects, on average.
            case KEEPSAKES -> random.nextInt(belongings) < 3 ? price * random.nextInt(7) / 2 : price;
            case PERSONAL -> random.nextInt(6) == 0 ? 0 : Math.round(price * Family.spread(random, 0.4));
        };
    }

    private void add(String object, IntToLongFunction valueByHeir) {
        columns.put(object, IntStream.range(0, heirs).mapToLong(valueByHeir).toArray());
    }

    private void addAgreed(String object, boolean present, long value) {
        if (present) {
            add(object, heir -> value);
        }
    }

    private boolean has(String feature, int percent) {
        boolean has = random.nextInt(100) < percent;
        if (has) {
            features.add(feature);
        }
        return has;
    }

    private long part(long amount, int leastPercent, int mostPercent) {
        return 1 + Math.round(amount * random.nextDouble(leastPercent, mostPercent) / 100);
    }
}
