package org.minshare.results.polls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What may be shown of the result of a poll's job. Fields are copied by name, so one that results gain later stays
 * private until it is listed here. Sentences are never copied, since they can quote amounts.
 */
final class Outcome {
    private static final List<String> FOR_EVERYONE = List.of(
            "status",
            "cost",
            "lowerBound",
            "sharings",
            "sharedObjects",
            "agents",
            "objects",
            "allocation",
            "shared",
            "payments",
            "transfers");
    private static final List<String> HOLDING_FIELDS = List.of("object", "kind", "text", "percent");

    private final JsonNode result;
    private final Definition definition;

    Outcome(JsonNode result, Definition definition) {
        this.result = result;
        this.definition = definition;
    }

    boolean hasDivision() {
        return result.has("allocation");
    }

    ObjectNode forEveryone() {
        ObjectNode outcome = Trees.pick(result, FOR_EVERYONE);
        if (hasDivision()) {
            ArrayNode gets = outcome.putArray("gets");
            for (JsonNode bundle : result.path("bundles")) {
                gets.addArray()
                        .addAll(holdings(bundle).stream()
                                .map(holding -> Trees.pick(holding, HOLDING_FIELDS))
                                .toList());
            }
        } else if (result.path("status").asText().equals("infeasible")) {
            outcome.putArray("waysOut").addAll(waysOut());
        }
        return outcome;
    }

    ObjectNode forAgent(int seat) {
        ObjectNode outcome = forEveryone();
        if (hasDivision()) {
            ObjectNode mine = result.path("bundles").get(seat).deepCopy();
            List<ObjectNode> holdings = holdings(mine);
            mine.putArray("gets").addAll(holdings);
            outcome.set("mine", mine);
        }
        return outcome;
    }

    /**
     * A result words an object as an amount of money if all agents value it alike. Unless it is fixed, that would tell
     * their values, so here it is a share like any other.
     */
    private List<ObjectNode> holdings(JsonNode bundle) {
        List<ObjectNode> holdings = new ArrayList<>();
        for (JsonNode found : bundle.path("gets")) {
            ObjectNode holding = found.deepCopy();
            String object = holding.path("object").asText();
            if (holding.path("kind").asText().equals("money")
                    && !definition.fixed().containsKey(object)) {
                String percent = holding.path("percent").asText();
                boolean whole = percent.equals("100");
                holding.put("kind", whole ? "whole" : "share").put("text", whole ? object : percent + "% of " + object);
            }
            holdings.add(holding);
        }
        return holdings;
    }

    /** Returns those of the result's ways out that this poll can take, and at least one. */
    private Set<ObjectNode> waysOut() {
        Set<ObjectNode> ways = new LinkedHashSet<>();
        result.path("waysOut").forEach(way -> reworded(way.path("change")).ifPresent(ways::add));
        if (ways.isEmpty()) {
            result.path("remedies")
                    .valueStream()
                    .map(remedy -> remedy.path("drop").asText())
                    .filter(field -> !field.equals("fairness"))
                    .forEach(field -> reworded(Trees.object().putNull(field)).ifPresent(ways::add));
            // With no demand left, each object can go whole to an eligible agent who values it most.
            ObjectNode change = Trees.object().put("fairness", "none");
            definition
                    .rules()
                    .retain("minUtilities", "constraints", "tolerance")
                    .forEachEntry((field, rule) -> {
                        if (rule.isValueNode() || !rule.isEmpty()) {
                            change.putNull(field);
                        }
                    });
            ways.add(reworded(change).orElseThrow());
        }
        return ways;
    }

    /** Returns the way out in words of its own, or nothing if a part of it can't be told without a private figure. */
    private Optional<ObjectNode> reworded(JsonNode found) {
        ObjectNode change = Trees.object();
        List<String> sentences = new ArrayList<>();
        for (String field : (Iterable<String>) found::fieldNames) {
            JsonNode value = found.get(field);
            switch (field) {
                case Definition.PAYMENT_LIMITS -> {
                    if (definition.asksPaymentLimits() || definition.points() != null) {
                        return Optional.empty();
                    }
                    // The amount that would be enough is worked out from the values.
                    change.put(field, "unlimited");
                    sentences.add("Allow payments between the people, as large as are needed.");
                }
                // It is spelt out wherever payments are first allowed, and the poll's own rule may stand.
                case "paymentRule" -> {}
                case "maxWaste" -> {
                    change.set(field, value);
                    sentences.add("Allow some waste: an object may go to someone who wants it less than another does.");
                }
                case "fairness" -> {
                    change.set(field, value);
                    sentences.add(
                            value.asText().equals("proportional")
                                    ? "Ask only that everyone gets their fair share, even if they envy someone."
                                    : "Drop the fairness rule.");
                }
                default -> {
                    if (!value.isNull()) {
                        return Optional.empty();
                    }
                    change.putNull(field);
                    dropping(field).ifPresent(sentences::add);
                }
            }
        }
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Trees.object().put("text", String.join(" ", sentences)).set("change", change));
    }

    /** Returns nothing for a field that only goes along with another, as tolerance does with the fairness rule. */
    private static Optional<String> dropping(String field) {
        return Optional.ofNullable(
                switch (field) {
                    case "indivisible" -> "Let the items that had to stay whole be shared.";
                    case "eligible" -> "Let anyone hold any item, also one that was promised.";
                    case "minUtilities" -> "Drop the minimum utilities.";
                    case "constraints" -> "Drop the constraints.";
                    default -> null;
                });
    }
}
