package org.minshare.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** Sets one option of an instance at random. Options that would be refused together leave the instance as it is. */
public enum Option {
    ENTITLEMENTS,
    INDIVISIBLE,
    MIN_UTILITIES,
    CONSTRAINTS,
    NO_FAIRNESS,
    MAX_NASH,
    SHARED_OBJECTS,
    SHARED_VALUE,
    MAX_SHARERS,
    SHARING_COSTS,
    FIRST;

    /** Options are to be applied in the order in which they are declared. */
    public Instance apply(Random random, Instance instance) {
        Instance.Builder builder = instance.toBuilder();
        List<String> agents = instance.agents();
        List<String> objects = instance.objects();
        return (switch (this) {
                    case ENTITLEMENTS ->
                        builder.entitlements(some(random, agents, agent -> Rational.of(1 + random.nextInt(4), 2)));
                    case INDIVISIBLE ->
                        builder.indivisible(
                                some(random, objects, object -> Rational.ONE).keySet());
                    case MIN_UTILITIES ->
                        builder.minUtilities(some(
                                random,
                                agents,
                                agent -> instance.fairShare(agent)
                                        .add(instance.scale(agent).multiply(Rational.of(random.nextInt(5) - 1L, 12)))));
                    case CONSTRAINTS ->
                        builder.constraints(IntStream.rangeClosed(0, random.nextInt(3))
                                .mapToObj(index -> constraint(random, instance))
                                .toList());
                    case NO_FAIRNESS -> builder.fairness(Fairness.NONE);
                    case MAX_NASH ->
                        hasBad(instance)
                                ? builder
                                : builder.fairness(Fairness.MAX_NASH)
                                        .tolerance(Rational.of(Math.max(0, random.nextInt(6) - 2), 20));
                    case SHARED_OBJECTS -> builder.objective(Objective.SHARED_OBJECTS);
                    case SHARED_VALUE -> builder.objective(Objective.SHARED_VALUE);
                    case MAX_SHARERS -> builder.objective(Objective.MAX_SHARERS);
                    case SHARING_COSTS ->
                        instance.objective() == Objective.MAX_SHARERS
                                ? builder
                                : builder.sharingCosts(
                                        some(random, objects, object -> Rational.of(random.nextInt(4) * 3L, 2)));
                    case FIRST -> builder.tieBreak(TieBreak.FIRST);
                })
                .build();
    }

    private static Map<String, Rational> some(Random random, List<String> names, IntFunction<Rational> number) {
        Map<String, Rational> chosen = new LinkedHashMap<>();
        for (int index = 0; index < names.size(); index++) {
            if (random.nextBoolean()) {
                chosen.put(names.get(index), number.apply(index));
            }
        }
        return chosen;
    }

    private static Constraint constraint(Random random, Instance instance) {
        List<Constraint.Term> terms = new ArrayList<>();
        Rational middle = Rational.ZERO;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            Rational coefficient = Rational.of(random.nextInt(3) > 0 ? 1 : random.nextInt(5) - 2);
            terms.add(new Constraint.Term(
                    instance.agents().get(random.nextInt(instance.agentCount())),
                    instance.objects().get(random.nextInt(instance.objectCount())),
                    coefficient));
            middle = middle.add(coefficient.multiply(Rational.of(random.nextInt(4), 4)));
        }
        return switch (random.nextInt(5)) {
            case 0 -> new Constraint(terms, middle, middle);
            case 1, 2 -> new Constraint(terms, middle, null);
            default -> new Constraint(terms, null, middle);
        };
    }

    private static boolean hasBad(Instance instance) {
        return IntStream.range(0, instance.objectCount())
                .anyMatch(object -> IntStream.range(0, instance.agentCount())
                        .allMatch(agent -> instance.value(agent, object).signum() < 0));
    }
}
