package org.minshare.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Objective;
import org.minshare.model.PaymentLimit;
import org.minshare.model.PaymentRule;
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
    FIRST,
    DIVISIBLE,
    ELIGIBLE,
    MAX_WASTE,
    PAYMENTS,
    EVEN_PAYMENTS,
    TOGETHER,
    QUANTITIES;

    private static final Set<Option> REFUSED_WITH_MAX_NASH = EnumSet.of(ELIGIBLE, MAX_WASTE, PAYMENTS, EVEN_PAYMENTS);
    private static final List<Integer> WASTE_PERCENTAGES = List.of(1, 10, 20, 25, 50, 90);
    private static final List<Integer> LIMIT_PERCENTAGES = List.of(0, 2, 5, 10, 25, 100);

    /** Options are to be applied in the order in which they are declared. */
    public Instance apply(Random random, Instance instance) {
        if (instance.fairness() == Fairness.MAX_NASH && REFUSED_WITH_MAX_NASH.contains(this)) {
            return instance;
        }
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
                    case DIVISIBLE -> divisible(random, instance);
                    case ELIGIBLE -> builder.eligible(eligible(random, instance));
                    case MAX_WASTE -> builder.maxWaste(Rational.of(any(random, WASTE_PERCENTAGES), 100));
                    case PAYMENTS -> payments(random, instance);
                    case EVEN_PAYMENTS -> payments(random, instance).paymentRule(PaymentRule.EVEN);
                    case TOGETHER ->
                        objects.size() < 2
                                ? builder
                                : unlessRefused(instance, builder.together(List.of(objects.subList(0, 2))));
                    case QUANTITIES -> inTwoUnits(instance);
                })
                .build();
    }

    /** One or two objects, so that others are left to share. */
    private static Instance.Builder divisible(Random random, Instance instance) {
        Map<String, Rational> costs = new LinkedHashMap<>();
        Set<String> divisible = new TreeSet<>();
        random.ints(1 + random.nextInt(2), 0, instance.objectCount())
                .filter(object -> !instance.isIndivisible(object))
                .forEach(object -> divisible.add(instance.objects().get(object)));
        for (int object = 0; object < instance.objectCount(); object++) {
            String name = instance.objects().get(object);
            if (!divisible.contains(name) && !instance.sharingCost(object).equals(Rational.ONE)) {
                costs.put(name, instance.sharingCost(object));
            }
        }
        return instance.toBuilder().divisible(divisible).sharingCosts(costs);
    }

    private static Map<String, List<String>> eligible(Random random, Instance instance) {
        Map<String, List<String>> eligible = new LinkedHashMap<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            List<String> agents = new ArrayList<>(instance.agents());
            Collections.shuffle(agents, random);
            eligible.put(
                    any(random, instance.objects()),
                    agents.subList(0, 1 + random.nextInt(Math.max(1, agents.size() - 1))));
        }
        return eligible;
    }

    private static Instance.Builder payments(Random random, Instance instance) {
        IntFunction<PaymentLimit> limit = agent -> random.nextInt(3) == 0
                ? PaymentLimit.UNLIMITED
                : PaymentLimit.of(instance.scale(agent).multiply(Rational.of(any(random, LIMIT_PERCENTAGES), 100)));
        return random.nextBoolean()
                ? instance.toBuilder().paymentLimits(limit.apply(0))
                : instance.toBuilder().paymentLimits(some(random, instance.agents(), limit));
    }

    /** Only where one more object leaves the instance within the reach of brute force. */
    private static Instance.Builder inTwoUnits(Instance instance) {
        String last = instance.objects().get(instance.objectCount() - 1);
        return instance.agentCount() * (instance.objectCount() + 1) > 12
                ? instance.toBuilder()
                : unlessRefused(instance, instance.toBuilder().quantities(Map.of(last, 2)));
    }

    /** Joining objects can join options that contradict each other. */
    private static Instance.Builder unlessRefused(Instance instance, Instance.Builder changed) {
        try {
            return changed.build().toBuilder();
        } catch (InvalidInputException contradiction) {
            return instance.toBuilder();
        }
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> Map<String, T> some(Random random, List<String> names, IntFunction<T> number) {
        Map<String, T> chosen = new LinkedHashMap<>();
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
