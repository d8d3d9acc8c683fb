package org.minshare.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;

/**
 * Sorts the objects into classes. Those of one class have the same possible holders and bidders, whose values of one
 * are a positive multiple of their values of another. So at any weights they have the same top bidders.
 */
public final class RatioClasses {
    private final Problem problem;
    private final List<int[]> classes = new ArrayList<>();

    RatioClasses(Problem problem) {
        this.problem = problem;
        // Doubles sort the objects roughly, which spares exact arithmetic on all that are one of a kind.
        long[] keys = new long[problem.objects];
        for (int object = 0; object < keys.length; object++) {
            keys[object] = (long) roughRatios(object) << Integer.SIZE | object;
        }
        Arrays.sort(keys);
        for (int start = 0, end; start < keys.length; start = end) {
            end = start + 1;
            while (end < keys.length && keys[end] >> Integer.SIZE == keys[start] >> Integer.SIZE) {
                end++;
            }
            addClass(keys, start, end);
        }
    }

    /** Returns the classes with several objects, and each free object that is in none of those as a class alone. */
    public List<int[]> all() {
        return classes;
    }

    private void addClass(long[] keys, int start, int end) {
        int model = (int) keys[start];
        if (end == start + 1 && !problem.free[model]) {
            return;
        }
        int[] members = new int[end - start];
        int count = 0;
        for (int position = start; position < end; position++) {
            int object = (int) keys[position];
            if (object == model || isMultiple(object, model)) {
                members[count++] = object;
            } else if (problem.free[object]) {
                classes.add(new int[] {object});
            }
        }
        if (count > 1 || problem.free[model]) {
            classes.add(Arrays.copyOf(members, count));
        }
    }

    private int roughRatios(int object) {
        long bidders = problem.bidders[object];
        int hash = Long.hashCode(31 * bidders + problem.sign[object]);
        double first = problem.valueTo[Agents.first(bidders)][object];
        for (long rest = first == 0 ? 0 : bidders; rest != 0; rest &= rest - 1) {
            hash = 1_000_003 * hash
                    + Float.floatToIntBits((float) (problem.valueTo[Agents.first(rest)][object] / first));
        }
        return hash;
    }

    private boolean isMultiple(int object, int model) {
        if (problem.sign[object] != problem.sign[model]
                || problem.bidders[object] != problem.bidders[model]
                || problem.possibleHolders[object] != problem.possibleHolders[model]) {
            return false;
        }
        Instance instance = problem.instance;
        int first = Agents.first(problem.bidders[model]);
        for (long rest = problem.bidders[model]; rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            if (!instance.value(agent, object)
                    .multiply(instance.value(first, model))
                    .equals(instance.value(agent, model).multiply(instance.value(first, object)))) {
                return false;
            }
        }
        return true;
    }
}
