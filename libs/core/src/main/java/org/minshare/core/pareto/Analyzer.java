package org.minshare.core.pareto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.minshare.core.Stop;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** Describes an instance's values, in O(n² m log m). Of its options, only eligibility and divisibility play a part. */
public final class Analyzer {
    private Analyzer() {}

    public static Analysis analyze(Instance instance, Stop stop) {
        return new Analysis(
                new Degeneracy(instance, stop).measure(),
                objectsOfSign(instance, 1),
                objectsOfSign(instance, -1),
                objectsOfSign(instance, 0),
                alikeAgents(instance, stop),
                alikeObjects(instance, stop));
    }

    private static List<Integer> objectsOfSign(Instance instance, int sign) {
        return IntStream.range(0, instance.objectCount())
                .filter(object -> Valuation.sign(instance, object) == sign)
                .boxed()
                .toList();
    }

    private static List<List<Integer>> alikeAgents(Instance instance, Stop stop) {
        Map<Integer, List<Integer>> byFirstMember = new LinkedHashMap<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int first = 0;
            while (first < agent && !(byFirstMember.containsKey(first) && proportional(instance, first, agent))) {
                stop.check();
                first++;
            }
            byFirstMember.computeIfAbsent(first, unused -> new ArrayList<>()).add(agent);
        }
        return ofSeveral(byFirstMember);
    }

    private static boolean proportional(Instance instance, int first, int second) {
        for (int object = 0; object < instance.objectCount(); object++) {
            Rational mine = instance.value(first, object);
            Rational theirs = instance.value(second, object);
            if (mine.signum() != theirs.signum()
                    || instance.isEligible(first, object) != instance.isEligible(second, object)
                    || Magnitudes.compareProducts(mine, instance.scale(second), theirs, instance.scale(first)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The keys are strings because a hash map sorts those when their hashes collide, which keeps crafted input fast. */
    private static List<List<Integer>> alikeObjects(Instance instance, Stop stop) {
        Map<String, List<Integer>> byValues = new LinkedHashMap<>();
        for (int object = 0; object < instance.objectCount(); object++) {
            stop.check();
            StringBuilder values = new StringBuilder().append(instance.isDivisible(object));
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                values.append(instance.isEligible(agent, object) ? ' ' : '!').append(instance.value(agent, object));
            }
            byValues.computeIfAbsent(values.toString(), unused -> new ArrayList<>())
                    .add(object);
        }
        return ofSeveral(byValues);
    }

    private static List<List<Integer>> ofSeveral(Map<?, List<Integer>> groups) {
        return groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(List::copyOf)
                .toList();
    }
}
