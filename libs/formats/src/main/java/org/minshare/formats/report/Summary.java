package org.minshare.formats.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.minshare.formats.Keywords;
import org.minshare.formats.Numerals;
import org.minshare.model.Allocation;
import org.minshare.model.Division;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.model.Remedy;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.TieBreak;

/** What a result says and what it proves, in a few plain sentences. */
public final class Summary {
    static final String NO_WASTE =
            "Nothing is wasted (Pareto-optimal): no other division is better for someone and worse for nobody.";

    private Summary() {}

    public static List<String> of(Instance instance, Result result) {
        Division division = result.division();
        if (division == null) {
            return result.status() == Status.INFEASIBLE ? impossible(instance, result) : unknown(instance, result);
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(sharing(division.allocation()) + " " + proof(instance, result, division));
        sentences.add(fairness(instance));
        sentences.add(NO_WASTE);
        if (result.status() == Status.OPTIMAL && instance.tieBreak() == TieBreak.BALANCED && !result.balanced()) {
            sentences.add("Another division with as little sharing may spread the gains more evenly:"
                    + " the search for the most even one did not finish.");
        }
        return sentences;
    }

    /** Says what would make a division possible. */
    public static String of(Instance instance, Remedy remedy) {
        List<String> names = remedy.names();
        String exists = division(instance) + " exists if ";
        String listed = Phrases.and(names);
        return switch (remedy.drop()) {
            case INDIVISIBLE -> exists + (names.isEmpty() ? "the indivisible objects" : listed) + " may be shared.";
            case MIN_UTILITIES -> exists + (names.isEmpty() ? "some" : listed) + " may get less than their minimum.";
            case CONSTRAINTS ->
                exists
                        + (names.size() == 1
                                ? "constraint " + listed + " is"
                                : ("constraints " + listed).strip() + " are")
                        + " dropped.";
            case FAIRNESS -> "A division that keeps the other rules exists if it need not be " + rule(instance) + ".";
        };
    }

    /** Returns a value of the instance's objective with its unit, such as {@code 2 sharings}. */
    public static String cost(Instance instance, Rational cost) {
        boolean weighted = IntStream.range(0, instance.objectCount())
                .anyMatch(object -> !instance.sharingCost(object).equals(Rational.ONE));
        String amount = Amounts.show(cost);
        String plural = cost.equals(Rational.ONE) ? "" : "s";
        if (weighted) {
            return "a sharing cost of " + amount;
        }
        return switch (instance.objective()) {
            case SHARINGS -> amount + " sharing" + plural;
            case SHARED_OBJECTS -> amount + " shared object" + plural;
            case SHARED_VALUE -> "a shared value of " + amount;
            case MAX_SHARERS -> amount + " holder" + plural + " of one object";
        };
    }

    static String sharing(Allocation allocation) {
        int shared = allocation.sharedObjects();
        if (shared == 0) {
            return "Nothing is shared: every object goes whole to one person.";
        }
        String objects = Phrases.count(shared, "object") + (shared == 1 ? " is" : " are") + " shared";
        return allocation.sharings() == shared
                ? objects + (shared == 1 ? "," : ", each") + " between two people."
                : objects + ", with " + allocation.sharings() + " sharings (one for each holder beyond the first).";
    }

    static boolean hasEntitlements(Instance instance) {
        return IntStream.range(0, instance.agentCount())
                .anyMatch(agent -> !instance.entitlement(agent).equals(instance.entitlement(0)));
    }

    private static String proof(Instance instance, Result result, Division division) {
        if (result.status() != Status.OPTIMAL) {
            return ("This is not proved to be the least sharing, because the search stopped early."
                            + " It has %s, and the lower bound is %s: the minimum lies between the two.")
                    .formatted(cost(instance, division.cost()), cost(instance, result.lowerBound()));
        }
        if (division.allocation().sharings() == 0) {
            return "That is the proved minimum.";
        }
        return "The proved minimum is %s: no %s does with less sharing."
                .formatted(cost(instance, division.cost()), candidates(instance));
    }

    private static String fairness(Instance instance) {
        String allowing = hasEntitlements(instance) ? ", allowing for their entitlements." : ".";
        return switch (instance.fairness()) {
            case ENVY_FREE -> "It is envy-free: by their own values, nobody prefers what another gets" + allowing;
            case PROPORTIONAL -> "It is proportional: by their own values, everyone gets at least their fair share.";
            case MAX_NASH ->
                "It follows the market rule (max-nash): everyone gets "
                        + (instance.tolerance().isZero() ? "" : "at least " + keptPercent(instance) + "% of ")
                        + "the value they would buy in a market with "
                        + (hasEntitlements(instance)
                                ? "budgets in proportion to their entitlements."
                                : "equal budgets.");
            case NONE -> "No fairness rule was asked for, so someone may get less than their fair share.";
        };
    }

    private static String keptPercent(Instance instance) {
        return Numerals.approximate(Rational.ONE.subtract(instance.tolerance()).multiply(Rational.of(100)));
    }

    private static List<String> impossible(Instance instance, Result result) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                "The requirements conflict (infeasible). It is proved that there is no " + candidates(instance) + ".");
        result.remedies().forEach(remedy -> sentences.add(of(instance, remedy)));
        if (result.remedies().isEmpty()) {
            sentences.add("No one kind of requirement was found whose removal alone would help.");
        }
        return sentences;
    }

    private static List<String> unknown(Instance instance, Result result) {
        return List.of(
                "The search stopped before it found a division, and it is not proved whether one exists (unknown).",
                "The lower bound is " + cost(instance, result.lowerBound()) + ": no division does with less.",
                "A longer time limit may settle it.");
    }

    /** Names the divisions that a proof ranges over. */
    private static String candidates(Instance instance) {
        List<String> demands = new ArrayList<>(List.of("wastes nothing"));
        if (IntStream.range(0, instance.objectCount()).anyMatch(instance::isIndivisible)) {
            demands.add("keeps the indivisible objects whole");
        }
        if (IntStream.range(0, instance.agentCount())
                .mapToObj(instance::minUtility)
                .anyMatch(Objects::nonNull)) {
            demands.add("gives everyone their minimum");
        }
        if (!instance.constraints().isEmpty()) {
            demands.add("meets the constraints");
        }
        String kind = instance.fairness() == Fairness.NONE ? "" : rule(instance) + " ";
        return kind + "division that " + Phrases.and(demands);
    }

    private static String division(Instance instance) {
        return switch (instance.fairness()) {
            case NONE -> "A division";
            case ENVY_FREE -> "An envy-free division";
            case PROPORTIONAL, MAX_NASH -> "A " + rule(instance) + " division";
        };
    }

    private static String rule(Instance instance) {
        return Keywords.of(instance.fairness());
    }
}
