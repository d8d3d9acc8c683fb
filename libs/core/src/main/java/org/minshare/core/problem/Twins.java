package org.minshare.core.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** The agents, and the objects, that can be swapped without changing the instance; and the agents of one weight. */
public final class Twins {
    private static final int SLOTS_PER_OBJECT = 8;

    private final long[] ofAgent;
    private final int[] nextObject;
    private final long[] tiedTo;
    private final boolean any;

    Twins(Problem problem) {
        // Whatever a constraint names is taken to be one of a kind.
        long ruledAgents = 0;
        boolean[] ruledObjects = problem.ruledObjects();
        for (ShareRule rule : problem.rules) {
            for (int edge : rule.edges()) {
                ruledAgents |= 1L << (edge % problem.agents);
            }
        }
        boolean found = false;
        ofAgent = new long[problem.agents];
        tiedTo = new long[problem.agents];
        for (int agent = 0; agent < problem.agents; agent++) {
            for (int other = 0; other < agent; other++) {
                boolean ruled = (ruledAgents & (1L << agent | 1L << other)) != 0;
                Rational factor = ruled ? null : factorBetween(problem, agent, other);
                if (factor != null && standAlike(problem, agent, other, factor)) {
                    ofAgent[agent] |= 1L << other;
                    ofAgent[other] |= 1L << agent;
                    found = true;
                }
                if (factor != null && haveOneWeight(problem, agent, other)) {
                    tiedTo[agent] |= 1L << other;
                    tiedTo[other] |= 1L << agent;
                }
            }
        }
        nextObject = new int[problem.objects];
        Arrays.setAll(nextObject, object -> object);
        Map<List<Rational>, Integer> firstOfKind = new HashMap<>();
        boolean[] mayRecur = mayRecur(problem);
        for (int object = 0; object < problem.objects; object++) {
            Integer first = ruledObjects[object] || !mayRecur[object]
                    ? null
                    : firstOfKind.putIfAbsent(traits(problem, object), object);
            if (first != null) {
                nextObject[object] = nextObject[first];
                nextObject[first] = object;
                found = true;
            }
        }
        any = found;
    }

    public boolean any() {
        return any;
    }

    /** Returns the mask of the agent's twins. */
    public long ofAgent(int agent) {
        return ofAgent[agent];
    }

    /** Returns the agents whose weight can be taken to be this one's. They need not be twins. */
    public long tiedTo(int agent) {
        return tiedTo[agent];
    }

    /**
     * Takes two agents of the same values. Where the contested objects have one sign, the one who bids lower can be given the
     * other's weight, which changes no top bid. Otherwise their weights are equal if nothing is wasted and each holds a
     * contested good. A market sets the weights itself, so there each must bid for all that the other does.
     */
    private static boolean haveOneWeight(Problem problem, int agent, int other) {
        boolean anyGood = false;
        boolean anyBad = false;
        for (int object = 0; object < problem.objects; object++) {
            long bidders = problem.bidders[object];
            if (Agents.several(bidders) || problem.fairness.hasNegativeIncomes()) {
                if (!Agents.areOnOneSide(bidders, agent, other)) {
                    return false;
                }
                anyGood |= problem.sign[object] > 0;
                anyBad |= problem.sign[object] < 0;
            }
        }
        return anyGood && anyBad
                ? problem.logWaste == 0 && needsContestedGood(problem, agent) && needsContestedGood(problem, other)
                : problem.judgesWaste();
    }

    private static boolean needsContestedGood(Problem problem, int agent) {
        Rational need = problem.purses.any() ? null : problem.floor(agent);
        for (int object = 0; object < problem.objects && need != null; object++) {
            boolean isTheirs = problem.sign[object] > 0 && problem.bidders[object] == Agents.only(agent);
            need = isTheirs ? need.subtract(problem.instance.value(agent, object)) : need;
        }
        return need != null && need.signum() > 0;
    }

    /** Walks the ring of the object's twins; an object without one is its own successor. */
    public int nextObject(int object) {
        return nextObject[object];
    }

    /**
     * Returns the other's values over the agent's, or null if their preferences differ. Values that differ by a positive
     * factor are the same preferences, unless they are added up or paid for.
     */
    private static @Nullable Rational factorBetween(Problem problem, int agent, int other) {
        Instance instance = problem.instance;
        for (int object = 0; object < problem.objects; object++) {
            if (Math.abs(problem.valueTo[agent][object] - problem.valueTo[other][object]) > Problem.SAFETY) {
                return null;
            }
        }
        boolean amountsMatter = switch (instance.objective()) {
            case SHARED_VALUE -> true;
            case SHARINGS, SHARED_OBJECTS, MAX_SHARERS -> problem.purses.any();
        };
        Rational factor = amountsMatter
                        || instance.scale(agent).isZero()
                        || instance.scale(other).isZero()
                ? Rational.ONE
                : instance.scale(other).divide(instance.scale(agent));
        for (int object = 0; object < problem.objects; object++) {
            if (!instance.value(agent, object).multiply(factor).equals(instance.value(other, object))) {
                return null;
            }
        }
        return factor;
    }

    private static boolean standAlike(Problem problem, int agent, int other, Rational factor) {
        Instance instance = problem.instance;
        for (int object = 0; object < problem.objects; object++) {
            if (instance.isEligible(agent, object) != instance.isEligible(other, object)) {
                return false;
            }
        }
        Rational floor = problem.floor(agent);
        return instance.entitlement(agent).equals(instance.entitlement(other))
                && problem.purses.limit(agent).equals(problem.purses.limit(other))
                && Objects.equals(floor == null ? null : floor.multiply(factor), problem.floor(other));
    }

    /** Returns, per object, whether another's values have the same hash. Most of a large instance's need no more look. */
    private static boolean[] mayRecur(Problem problem) {
        int[] firstInSlot = new int[SLOTS_PER_OBJECT * problem.objects];
        Arrays.fill(firstInSlot, -1);
        boolean[] mayRecur = new boolean[problem.objects];
        for (int object = 0; object < problem.objects; object++) {
            int hash = 0;
            for (double[] values : problem.valueTo) {
                hash = 31 * hash + Double.hashCode(values[object]);
            }
            int slot = Math.floorMod(hash, firstInSlot.length);
            if (firstInSlot[slot] < 0) {
                firstInSlot[slot] = object;
            } else {
                mayRecur[firstInSlot[slot]] = true;
                mayRecur[object] = true;
            }
        }
        return mayRecur;
    }

    private static List<Rational> traits(Problem problem, int object) {
        Instance instance = problem.instance;
        List<Rational> traits = new ArrayList<>(problem.agents + 4);
        traits.add(Rational.of(instance.isIndivisible(object) ? 1 : instance.isDivisible(object) ? -1 : 0));
        traits.add(Rational.of(problem.possibleHolders[object]));
        traits.add(problem.atAppraisal() ? requireNonNull(instance.appraisal(object)) : Rational.ZERO);
        traits.add(instance.sharingCost(object));
        for (int agent = 0; agent < problem.agents; agent++) {
            traits.add(instance.value(agent, object));
        }
        return traits;
    }
}
