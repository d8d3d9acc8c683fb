package org.minshare.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** Solves a linear program for every fPO graph, cheapest first. It has no code in common with the search. */
final class BruteForce {
    /** No margin is below −2 or above 2, so a margin plus this is a variable from 0 to twice this. */
    private static final Rational MARGIN_SHIFT = Rational.of(2);

    /** The least cost, the fewest sharings at that cost, and the highest margin at both. */
    record Optimum(Rational cost, int sharings, Rational margin) {}

    private record Candidate(List<List<Integer>> graph, Rational cost, int sharings) {}

    private static final Comparator<Candidate> CHEAPEST =
            Comparator.comparing(Candidate::cost).thenComparingInt(Candidate::sharings);

    private final Instance instance;
    private final Rules rules;

    BruteForce(Instance instance) {
        this.instance = instance;
        rules = new Rules(instance);
    }

    Rules rules() {
        return rules;
    }

    Optional<Optimum> optimum(int maxSharings) {
        List<Candidate> candidates = AllGraphs.of(instance, maxSharings).stream()
                .map(graph -> new Candidate(
                        graph,
                        rules.cost(graph),
                        graph.stream().mapToInt(List::size).sum() - graph.size()))
                .sorted(CHEAPEST)
                .toList();
        Candidate first = null;
        Rational margin = MARGIN_SHIFT.negate();
        for (Candidate candidate : candidates) {
            if (first != null && CHEAPEST.compare(first, candidate) < 0) {
                break;
            }
            Optional<Rational> level = highestLevel(candidate.graph(), rules.margins.values(), Map.of());
            if (level.isPresent()) {
                first = candidate;
                margin = margin.max(level.get());
            }
        }
        return first == null
                ? Optional.empty()
                : Optional.of(
                        new Optimum(first.cost(), first.sharings(), rules.margins.isEmpty() ? Rational.ZERO : margin));
    }

    /** Returns each agent's margin when the shares on a feasible graph raise the lowest, then the next, and so on. */
    Map<Integer, Rational> leximin(List<List<Integer>> graph) {
        Map<Integer, Rational> floors = new TreeMap<>();
        List<Integer> rising = new ArrayList<>(rules.margins.keySet());
        while (!rising.isEmpty()) {
            Rational level = highestLevel(
                            graph, rising.stream().map(rules.margins::get).toList(), floors)
                    .orElseThrow();
            rising.forEach(agent -> floors.put(agent, level));
            rising.removeIf(agent -> highestLevel(graph, List.of(rules.margins.get(agent)), floors)
                    .orElseThrow()
                    .equals(level));
        }
        return floors;
    }

    /** Returns the highest level that the given margins can all reach, while other margins keep their floors. */
    private Optional<Rational> highestLevel(
            List<List<Integer>> graph, Iterable<Form> raised, Map<Integer, Rational> floors) {
        if (rules.requirements.stream()
                .anyMatch(requirement -> requirement.atBest(graph).signum() < 0)) {
            return Optional.empty();
        }
        List<Rational[]> rows = new ArrayList<>();
        rules.requirements.forEach(requirement -> rows.add(requirement.on(graph, Rational.ZERO)));
        for (int object = 0; object < graph.size(); object++) {
            if (graph.get(object).size() > 1) {
                Form firstShare = rules.constant(Rational.ZERO);
                firstShare.add(graph.get(object).get(0), object, Rational.ONE);
                rows.add(firstShare.on(graph, Rational.ZERO));
            }
        }
        floors.forEach((agent, floor) ->
                rows.add(plus(rules.margins.get(agent), floor.negate()).on(graph, Rational.ZERO)));
        raised.forEach(margin -> rows.add(plus(margin, MARGIN_SHIFT).on(graph, Rational.of(-1))));
        rows.add(rules.constant(MARGIN_SHIFT.add(MARGIN_SHIFT)).on(graph, Rational.of(-1)));
        return CrissCross.maximum(rules.constant(MARGIN_SHIFT.negate()).on(graph, Rational.ONE), rows);
    }

    private static Form plus(Form form, Rational constant) {
        return new Form(form.coefficients(), form.constant().add(constant));
    }
}
