package org.minshare.reference;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;

/** Small estates whose heirs accept one appraisal, or nearly. The search has special rules for those. */
public final class Estates {
    /** How often an estate has each option, in percent. */
    private static final Map<Option, Integer> PERCENTAGES = Map.ofEntries(
            Map.entry(Option.ENTITLEMENTS, 25),
            Map.entry(Option.INDIVISIBLE, 25),
            Map.entry(Option.MIN_UTILITIES, 5),
            Map.entry(Option.CONSTRAINTS, 3),
            Map.entry(Option.SHARED_OBJECTS, 12),
            Map.entry(Option.SHARED_VALUE, 12),
            Map.entry(Option.MAX_SHARERS, 12),
            Map.entry(Option.SHARING_COSTS, 15),
            Map.entry(Option.FIRST, 30),
            Map.entry(Option.DIVISIBLE, 50),
            Map.entry(Option.ELIGIBLE, 15),
            Map.entry(Option.MAX_WASTE, 10),
            Map.entry(Option.PAYMENTS, 25),
            Map.entry(Option.EVEN_PAYMENTS, 8));

    private Estates() {}

    public static Instance draw(Random random, int agents, int objects) {
        Instance instance = Instance.builder(values(random, agents, objects))
                .fairness(random.nextInt(3) == 0 ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                .build();
        for (Option option : Option.values()) {
            instance = random.nextInt(100) < PERCENTAGES.getOrDefault(option, 0)
                    ? option.apply(random, instance)
                    : instance;
        }
        return instance;
    }

    /** Low prices have many equal subset sums, and high ones few. There may be a house, and some debts. */
    private static long[][] values(Random random, int agents, int objects) {
        long[] prices = random.longs(objects, 1, List.of(5, 13, 60).get(random.nextInt(3)))
                .toArray();
        prices[0] *= random.nextInt(3) == 0 ? 6 : 1;
        random.ints(random.nextInt(3), 0, objects).forEach(debt -> prices[debt] = -prices[debt]);
        long[][] values = new long[agents][];
        int disagreement = random.nextInt(6);
        for (int agent = 0; agent < agents; agent++) {
            values[agent] = prices.clone();
            if (disagreement == 0 || (disagreement == 1 && agent == 0)) {
                int object = random.nextInt(objects);
                values[agent][object] = prices[object] * random.nextInt(5) / 2;
            } else if (disagreement == 2 && agent % 2 == 0) {
                // Two camps, each with one appraisal.
                for (int object = 0; object < objects; object++) {
                    values[agent][object] += object % 3;
                }
            } else if (disagreement == 3) {
                // One appraisal, in units of each agent's own.
                for (int object = 0; object < objects; object++) {
                    values[agent][object] *= 1 + agent % 3;
                }
            }
        }
        return values;
    }
}
