package org.minshare.core.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.ShareRule;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;
import org.minshare.model.Remedy.Requirement;
import org.minshare.model.TieBreak;

/** A job's instance, and the instances that explain it if it is infeasible: each lacks one kind of requirement. */
final class Variants {
    private final Instance instance;
    private final Variant original;
    private final Map<Requirement, Variant> relaxed = new ConcurrentHashMap<>();

    Variants(Instance instance) {
        this.instance = instance;
        original = new Variant(instance);
    }

    Variant get(@Nullable Requirement dropped) {
        return dropped == null ? original : relaxed.computeIfAbsent(dropped, kind -> new Variant(without(kind)));
    }

    /** Returns the next kind of requirement that the instance makes, or null after the last. */
    @Nullable
    Requirement nextToDrop(@Nullable Requirement last) {
        for (Requirement kind : Requirement.values()) {
            if ((last == null || kind.compareTo(last) > 0) && makes(kind)) {
                return kind;
            }
        }
        return null;
    }

    /** Names what the witness, a solution without that kind of requirement, goes against. */
    Remedy remedy(Requirement dropped, Solution witness) {
        Division division = witness.certify(get(dropped).instance());
        List<String> names = switch (dropped) {
            case INDIVISIBLE ->
                IntStream.range(0, instance.objectCount())
                        .filter(object -> instance.isIndivisible(object)
                                && Long.bitCount(witness.graph().holders()[object]) > 1)
                        .mapToObj(instance.objects()::get)
                        .toList();
            case MIN_UTILITIES -> belowTheirMinimum(division);
            case CONSTRAINTS ->
                ShareRule.of(instance).stream()
                        .filter(rule -> !rule.holdsFor(division.allocation()))
                        .map(rule -> Integer.toString(rule.constraint() + 1))
                        .distinct()
                        .toList();
            case FAIRNESS -> List.of();
        };
        return new Remedy(dropped, names);
    }

    private List<String> belowTheirMinimum(Division division) {
        List<String> names = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Rational minimum = instance.minUtility(agent);
            if (minimum != null && division.utilities().get(agent).compareTo(minimum) < 0) {
                names.add(instance.agents().get(agent));
            }
        }
        return names;
    }

    private boolean makes(Requirement kind) {
        return switch (kind) {
            case INDIVISIBLE -> IntStream.range(0, instance.objectCount()).anyMatch(instance::isIndivisible);
            case MIN_UTILITIES ->
                IntStream.range(0, instance.agentCount()).anyMatch(agent -> instance.minUtility(agent) != null);
            case CONSTRAINTS -> !instance.constraints().isEmpty();
            case FAIRNESS -> instance.fairness() != Fairness.NONE;
        };
    }

    /** Any allocation will do as a witness, except that it should share as few indivisible objects as it can. */
    private Instance without(Requirement kind) {
        Map<String, Rational> costs = new HashMap<>();
        for (int object = 0; object < instance.objectCount(); object++) {
            costs.put(instance.objects().get(object), instance.isIndivisible(object) ? Rational.ONE : Rational.ZERO);
        }
        Instance.Builder builder = instance.toBuilder()
                .tieBreak(TieBreak.FIRST)
                .objective(Objective.SHARED_OBJECTS)
                .sharingCosts(costs);
        return switch (kind) {
            case INDIVISIBLE -> builder.indivisible(List.of()).build();
            case MIN_UTILITIES -> builder.minUtilities(Map.of()).build();
            case CONSTRAINTS -> builder.constraints(List.of()).build();
            case FAIRNESS ->
                builder.fairness(Fairness.NONE).tolerance(Rational.ZERO).build();
        };
    }
}
