package org.minshare.system.support;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Seeded instances. Their time limit is long, so that a slow machine gives the same answers. */
public final class Instances {
    private static final int TIME_LIMIT_SECONDS = 600;

    private Instances() {}

    /** Takes a few tasks. */
    public static ObjectNode small(long seed) {
        return unrelated(3, 8, seed);
    }

    /** Takes many tasks, and about a second. */
    public static ObjectNode medium(long seed) {
        return nearlyAgreed(13, 24, seed);
    }

    /** Soon has an allocation, and is not proved within its time limit. */
    public static ObjectNode endless(long seed) {
        return nearlyAgreed(24, 40, seed);
    }

    public static ObjectNode unrelated(int agents, int objects, long seed) {
        Random random = new Random(seed);
        return of(agents, objects, (agent, object) -> 1 + random.nextInt(1000));
    }

    /** Goods, bads, zeros and ties. */
    public static ObjectNode mixed(int agents, int objects, long seed) {
        Random random = new Random(seed);
        return of(agents, objects, (agent, object) -> random.nextInt(9) - 3);
    }

    /** Everyone is within a few percent of one appraisal, which makes the search hard. */
    public static ObjectNode nearlyAgreed(int agents, int objects, long seed) {
        Random random = new Random(seed);
        int[] prices = random.ints(objects, 1_000, 20_000).toArray();
        return of(agents, objects, (agent, object) -> prices[object] + random.nextInt(prices[object] / 20));
    }

    public static ObjectNode of(int agents, int objects, IntBinaryOperator value) {
        ObjectNode instance = JsonNodeFactory.instance.objectNode().put("timeLimitSeconds", TIME_LIMIT_SECONDS);
        ArrayNode values = instance.putArray("values");
        for (int agent = 0; agent < agents; agent++) {
            ArrayNode row = values.addArray();
            for (int object = 0; object < objects; object++) {
                row.add(value.applyAsInt(agent, object));
            }
        }
        return instance;
    }
}
