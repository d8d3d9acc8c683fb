package org.minshare.core.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.market.Market;
import org.minshare.core.pareto.Pareto;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.GuideWeights;
import org.minshare.core.problem.Problem;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Rational;
import org.minshare.reference.BruteForce;
import org.minshare.reference.BruteForce.Candidate;

/**
 * An instance and a goal, as the search reads them and as the brute force judges them. The goal is one that some graph,
 * the target, only just meets, because that is where a rule that prunes too much shows.
 */
public final class Sample {
    private static final int TRIES_FOR_A_TARGET = 40;

    public final Problem problem;
    public final Goal goal;
    public final Candidate target;

    /** The graphs that the weights allow and the goal affords. */
    public final List<Candidate> affordable;

    private final BruteForce bruteForce;
    private final Map<Candidate, Boolean> verdicts = new HashMap<>();

    /** The goal's cap on sharings is at most the one given, which keeps the brute force small. */
    public Sample(Instance instance, int maxSharings, Random random) {
        problem = new Problem(
                instance,
                new Costs(instance),
                instance.fairness() == Fairness.MAX_NASH ? Market.equilibrium(instance, Stop.NEVER) : null);
        bruteForce = new BruteForce(instance, maxSharings);
        int sharings = random.nextInt(maxSharings + 1);
        List<Candidate> shuffled = new ArrayList<>(bruteForce.candidates());
        Collections.shuffle(shuffled, random);
        target = shuffled.stream()
                .filter(candidate -> candidate.sharings() == sharings)
                .limit(TRIES_FOR_A_TARGET)
                .filter(candidate -> bruteForce.accepts(candidate.graph(), this::counts, null, null))
                .findFirst()
                .orElse(shuffled.get(0));
        Rational paid = random.nextBoolean()
                ? null
                : bruteForce.leastPaid(target.graph()).orElse(null);
        Rational margin = bruteForce.highestMargin(target.graph(), paid).orElse(null);
        goal = new Goal(
                random.nextInt(4) == 0 ? null : target.cost(),
                paid,
                random.nextInt(3) == 0 ? maxSharings : target.sharings(),
                random.nextBoolean() ? null : margin);
        affordable = bruteForce.candidates().stream()
                .filter(candidate -> goal.affords(candidate.cost(), candidate.sharings()))
                .toList();
    }

    public GuidedBids bids() {
        return new GuidedBids(problem, GuideWeights.market(problem));
    }

    /** Says whether the affordable graph holds an allocation that meets the goal and uses every edge that counts. */
    public boolean isSolution(Candidate candidate) {
        return verdicts.computeIfAbsent(
                candidate,
                unused -> bruteForce.accepts(candidate.graph(), this::counts, goal.minMargin(), goal.maxPaid()));
    }

    /** Every solution lies within one to which no edge of a free object can be added, so a rule need keep only those. */
    public boolean isUndominatedSolution(Candidate candidate) {
        return !allowsAnotherFreeEdge(candidate) && isSolution(candidate);
    }

    private boolean allowsAnotherFreeEdge(Candidate candidate) {
        long[] holders = holders(candidate);
        for (int object = 0; object < holders.length; object++) {
            for (int agent = 0; agent < problem.agents && problem.free[object]; agent++) {
                long[] more = holders.clone();
                more[object] |= 1L << agent;
                if (more[object] != holders[object]
                        && Pareto.weights(problem.instance, new ConsumptionGraph(more))
                                .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An edge to a free object may have a share of 0. */
    private boolean counts(int object) {
        return !problem.free[object];
    }

    public List<Candidate> within(PartialGraph graph) {
        return affordable.stream()
                .filter(candidate -> contains(graph, candidate))
                .toList();
    }

    public static boolean contains(PartialGraph graph, Candidate candidate) {
        for (int object = 0; object < candidate.graph().size(); object++) {
            long holders = holders(candidate, object);
            int count = Long.bitCount(holders);
            if ((holders & ~graph.may[object]) != 0
                    || (graph.must[object] & ~holders) != 0
                    || count < graph.fewest[object]
                    || count > graph.most[object]) {
                return false;
            }
        }
        return !graph.failed();
    }

    public static long[] holders(Candidate candidate) {
        return IntStream.range(0, candidate.graph().size())
                .mapToLong(object -> holders(candidate, object))
                .toArray();
    }

    private static long holders(Candidate candidate, int object) {
        long holders = 0;
        for (int agent : candidate.graph().get(object)) {
            holders |= 1L << agent;
        }
        return holders;
    }

    /** Makes one random decision, as branching would. Three times in four, it keeps the target. */
    public void narrow(PartialGraph graph, Random random) {
        int object = random.nextInt(target.graph().size());
        long agent = 1L << random.nextInt(problem.agents);
        long holders = random.nextInt(4) > 0 ? holders(target, object) : random.nextLong(1, 1L << problem.agents);
        switch (random.nextInt(6)) {
            case 0 -> graph.holdersAtLeast(object, Long.bitCount(holders));
            case 1 -> graph.holdersAtMost(object, Long.bitCount(holders));
            case 2 -> graph.forbid(object, ~holders);
            default -> {
                graph.require(object, agent & holders);
                graph.forbid(object, agent & ~holders);
            }
        }
    }
}
