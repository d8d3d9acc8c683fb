package org.minshare.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.minshare.model.Instance;
import org.minshare.model.PaymentLimit;
import org.minshare.model.Rational;

/** The same problem in another order, or in other units. */
public final class Rewrite {
    /** Values this many times as large are too large for the search's appraisal, which leaves them to the pool. */
    public static final Rational MAGNIFICATION = Rational.of(1_000_000_000_000_000L);

    private Rewrite() {}

    public static Instance shuffled(Instance instance, Random random) {
        List<String> agents = new ArrayList<>(instance.agents());
        List<String> objects = new ArrayList<>(instance.objects());
        Collections.shuffle(agents, random);
        Collections.shuffle(objects, random);
        return rewrite(instance, agents, objects, agent -> Rational.ONE);
    }

    public static Instance magnified(Instance instance) {
        return scaled(instance, agent -> MAGNIFICATION);
    }

    /** Multiplies each agent's values, minimum and limit. */
    public static Instance scaled(Instance instance, IntFunction<Rational> factorByAgent) {
        return rewrite(instance, instance.agents(), instance.objects(), factorByAgent);
    }

    private static Instance rewrite(
            Instance instance, List<String> agents, List<String> objects, IntFunction<Rational> factorByAgent) {
        List<List<Rational>> values = new ArrayList<>();
        Map<String, Rational> entitlements = new HashMap<>();
        Map<String, Rational> minimums = new HashMap<>();
        Map<String, PaymentLimit> limits = new HashMap<>();
        for (String name : agents) {
            int agent = instance.agentIndex(name);
            Rational factor = factorByAgent.apply(agent);
            values.add(objects.stream()
                    .map(object ->
                            instance.value(agent, instance.objectIndex(object)).multiply(factor))
                    .toList());
            entitlements.put(name, instance.entitlement(agent));
            if (instance.minUtility(agent) != null) {
                minimums.put(name, instance.minUtility(agent).multiply(factor));
            }
            Rational limit = instance.paymentLimit(agent).amount();
            limits.put(name, limit == null ? PaymentLimit.UNLIMITED : PaymentLimit.of(limit.multiply(factor)));
        }
        Instance.Builder builder = Instance.builder(values)
                .agents(agents)
                .objects(objects)
                .fairness(instance.fairness())
                .objective(instance.objective())
                .tolerance(instance.tolerance())
                .tieBreak(instance.tieBreak())
                .maxWaste(instance.maxWaste())
                .paymentRule(instance.paymentRule())
                .entitlements(entitlements)
                .minUtilities(minimums)
                .constraints(instance.constraints());
        copyObjectOptions(instance, builder);
        return (instance.allowsPayments() ? builder.paymentLimits(limits) : builder).build();
    }

    private static void copyObjectOptions(Instance instance, Instance.Builder builder) {
        Map<String, Rational> costs = new HashMap<>();
        Map<String, List<String>> eligible = new HashMap<>();
        List<String> indivisible = new ArrayList<>();
        List<String> divisible = new ArrayList<>();
        for (String name : instance.objects()) {
            int object = instance.objectIndex(name);
            List<String> agents = instance.agents().stream()
                    .filter(agent -> instance.isEligible(instance.agentIndex(agent), object))
                    .toList();
            if (agents.size() < instance.agentCount()) {
                eligible.put(name, agents);
            }
            if (!instance.sharingCost(object).equals(Rational.ONE)) {
                costs.put(name, instance.sharingCost(object));
            }
            if (instance.isIndivisible(object)) {
                indivisible.add(name);
            }
            if (instance.isDivisible(object)) {
                divisible.add(name);
            }
        }
        builder.sharingCosts(costs).eligible(eligible).indivisible(indivisible).divisible(divisible);
    }
}
