package org.minshare.core.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** Finds the objects on whose relative worth the agents agree. */
final class Agreement {
    private static final int FEWEST_OBJECTS = 3;

    /** Fewer are quicker to branch on one by one. */
    private static final int FEWEST_SHUNNED = 4;

    /** With shunned objects, every packing may have to be tried. */
    private static final int MOST_OBJECTS_WITH_SHUNNED = 64;

    /**
     * One such object.
     *
     * @param size its worth as a multiple of the first one's
     * @param shunned whether a minority finds it less attractive than that
     */
    record Item(int object, Rational size, boolean shunned) {}

    private final Problem problem;
    private final boolean[] ruled;

    private Agreement(Problem problem) {
        this.problem = problem;
        ruled = problem.ruledObjects();
    }

    /** Returns the largest such set if it is a good part of the instance, and else nothing. */
    static List<Item> find(Problem problem) {
        return new Agreement(problem).find();
    }

    private List<Item> find() {
        List<Integer> rough = largestRoughClass();
        boolean mayShun = rough.size() >= 2 && problem.objects <= MOST_OBJECTS_WITH_SHUNNED;
        if (!mayShun && !isGoodPart(rough.size())) {
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        for (int index = 0; index < (mayShun ? problem.objects : rough.size()); index++) {
            Item item = compare(rough.get(0), mayShun ? index : rough.get(index));
            if (item != null) {
                items.add(item);
            }
        }
        if (!mayShun || items.stream().filter(Item::shunned).count() < FEWEST_SHUNNED) {
            items.removeIf(Item::shunned);
        }
        return isGoodPart(items.size()) ? items : List.of();
    }

    private boolean isGoodPart(int size) {
        return size >= FEWEST_OBJECTS && 3 * size >= problem.objects;
    }

    private boolean isUnrestricted(int object) {
        boolean open = problem.sign[object] != 0 && !ruled[object] && !problem.instance.isIndivisible(object);
        for (int agent = 0; agent < problem.agents; agent++) {
            open &= problem.instance.isEligible(agent, object);
        }
        return open;
    }

    /** Sorts the objects by doubles, which spares most instances any exact arithmetic. */
    private List<Integer> largestRoughClass() {
        Map<Long, List<Integer>> classes = new LinkedHashMap<>();
        for (int object = 0; object < problem.objects; object++) {
            if (isUnrestricted(object)) {
                double size = Math.abs(problem.valueTo[Agents.first(problem.bidders[object])][object]);
                long hash = 0;
                for (int agent = 0; agent < problem.agents; agent++) {
                    hash = 1_000_003 * hash + Float.floatToIntBits((float) (problem.valueTo[agent][object] / size));
                }
                classes.computeIfAbsent(hash, unused -> new ArrayList<>()).add(object);
            }
        }
        List<Integer> largest = List.of();
        for (List<Integer> members : classes.values()) {
            largest = members.size() > largest.size() ? members : largest;
        }
        return largest;
    }

    /** Returns the object's size if most bidders put it at that multiple of the model, and nobody bids higher. */
    private @Nullable Item compare(int model, int object) {
        long bidders = problem.bidders[model];
        int sign = problem.sign[model];
        if (!isUnrestricted(object) || problem.sign[object] != sign || (problem.bidders[object] & ~bidders) != 0) {
            return null;
        }
        Instance instance = problem.instance;
        Rational size = Rational.ZERO;
        int agreeing = 0;
        for (long rest = bidders; rest != 0; rest &= rest - 1) {
            Rational ratio =
                    instance.value(Agents.first(rest), object).divide(instance.value(Agents.first(rest), model));
            int order = agreeing == 0 ? 1 : sign * ratio.compareTo(size);
            size = order > 0 ? ratio : size;
            agreeing = order > 0 ? 1 : order == 0 ? agreeing + 1 : agreeing;
        }
        if (2 * agreeing <= Long.bitCount(bidders)) {
            return null;
        }
        boolean shunned = false;
        for (int agent = 0; agent < problem.agents; agent++) {
            shunned |= !instance.value(agent, model).multiply(size).equals(instance.value(agent, object));
        }
        return new Item(object, size, shunned);
    }
}
