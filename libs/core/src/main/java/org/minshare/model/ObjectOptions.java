package org.minshare.model;

import static org.minshare.input.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.input.Limits;

/** The options that name objects, checked and laid out over the objects that are divided. */
final class ObjectOptions {
    private static final long EVERYONE = -1L;

    final boolean[] indivisible;
    final boolean[] divisible;

    /** For each object, a bit for each agent who may hold it. */
    final long[] eligible;

    final Rational[] sharingCosts;
    final List<Constraint> constraints;

    private final Names agents;
    private final Expansion expansion;
    private final List<String> objects;

    ObjectOptions(Parts given, Names agents, Expansion expansion) {
        this.agents = agents;
        this.expansion = expansion;
        objects = expansion.objects().list();
        indivisible = marked("indivisible", given.indivisible);
        divisible = marked("divisible", given.divisible);
        checkNotBoth(given.divisible);
        eligible = eligible(given.eligible);
        sharingCosts = sharingCosts(given.sharingCosts);
        constraints = constraints(given.constraints);
    }

    private boolean[] marked(String field, List<String> names) {
        boolean[] marked = new boolean[objects.size()];
        for (int index = 0; index < names.size(); index++) {
            for (int object : expansion.objectsNamed(Place.of(field).within(index), names.get(index))) {
                marked[object] = true;
            }
        }
        return marked;
    }

    private void checkNotBoth(List<String> divisibleNames) {
        for (int index = 0; index < divisibleNames.size(); index++) {
            Place place = Place.of("divisible").within(index);
            for (int object : expansion.objectsNamed(place, divisibleNames.get(index))) {
                if (indivisible[object]) {
                    throw place.refusal(
                            "%s is both divisible and indivisible. Choose one.",
                            quote(expansion.origin(object).name()));
                }
            }
        }
    }

    private long[] eligible(Map<String, List<String>> byObject) {
        long[] allowed = new long[objects.size()];
        Arrays.fill(allowed, EVERYONE);
        byObject.forEach((name, holders) -> {
            Place place = Place.of("eligible").within(name);
            long named = 0;
            for (int index = 0; index < holders.size(); index++) {
                named |= 1L << agents.indexOf(place.within(index), holders.get(index));
            }
            for (int object : expansion.objectsNamed(place, name)) {
                allowed[object] &= named;
                if (named == 0) {
                    throw place.refusal("nobody may hold %s. Name an agent, or leave the object out.", quote(name));
                }
                if (allowed[object] == 0) {
                    throw place.refusal(
                            "nobody may hold %s, since no agent is in every list that applies to it. Make them agree.",
                            quote(objects.get(object)));
                }
            }
        });
        return allowed;
    }

    private Rational[] sharingCosts(Map<String, Rational> byObject) {
        Map<Integer, Rational> given = new HashMap<>();
        byObject.forEach((name, cost) -> {
            Place place = Place.of("sharingCosts").within(name);
            for (int object : expansion.objectsNamed(place, name)) {
                if (cost.signum() < 0) {
                    throw place.refusal("%s has %s. A cost must be 0 or more.", quote(name), cost);
                }
                Rational earlier = given.put(object, cost);
                if (earlier != null && !earlier.equals(cost)) {
                    throw place.refusal(
                            "%s is given both %s and %s. Give it one cost.", quote(objects.get(object)), earlier, cost);
                }
            }
        });
        Place place = Place.of("sharingCosts");
        Rational[] costs = new Rational[objects.size()];
        Rational sum = Rational.ZERO;
        for (int object = 0; object < costs.length; object++) {
            costs[object] = given.getOrDefault(object, Rational.ONE);
            sum = sum.add(costs[object]);
            InstanceRules.checkSum(place, sum);
        }
        return costs;
    }

    private List<Constraint> constraints(List<Constraint> given) {
        if (given.size() > Limits.CONSTRAINTS) {
            throw Place.of("constraints").refusal("found %s. The limit is 1,000 constraints.", given.size());
        }
        List<Constraint> expanded = new ArrayList<>();
        long addedTerms = 0;
        for (int index = 0; index < given.size(); index++) {
            Place place = Place.of("constraints").at(index);
            Constraint constraint = given.get(index);
            if (constraint.terms().isEmpty()) {
                throw new Place(place.label() + ".terms", place.pointer())
                        .within("terms")
                        .refusal("found none. Give at least one agent and object.");
            }
            if (constraint.atLeast() == null && constraint.atMost() == null) {
                throw place.refusal("found no bound. Give atLeast, atMost or both.");
            }
            List<Constraint.Term> terms = new ArrayList<>();
            for (int position = 0; position < constraint.terms().size(); position++) {
                List<Constraint.Term> perUnit = perUnit(
                        place.within("terms", position), constraint.terms().get(position));
                addedTerms += perUnit.size() - 1;
                if (addedTerms > Limits.VALUES) {
                    throw place.refusal("with a term for each unit of a lot, the limit of 400,000 terms is passed.");
                }
                terms.addAll(perUnit);
            }
            expanded.add(new Constraint(terms, constraint.atLeast(), constraint.atMost()));
        }
        return List.copyOf(expanded);
    }

    /** A share of a lot is the mean of the shares of its units. */
    private List<Constraint.Term> perUnit(Place place, Constraint.Term term) {
        agents.indexOf(place.within("agent"), term.agent());
        int[] units = expansion.objectsNamed(place.within("object"), term.object());
        Rational coefficient = term.coefficient().divide(Rational.of(units.length));
        return Arrays.stream(units)
                .mapToObj(unit -> new Constraint.Term(term.agent(), objects.get(unit), coefficient))
                .toList();
    }
}
