package org.minshare.core.search.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.Sample;
import org.minshare.core.weights.Agents;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.reference.Estates;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;

/**
 * The search by groups branches on weights, links and amounts, skips twins, and packs. Each solution, or a mirror image,
 * must still be a leaf of the whole tree. Unlike the search, this walk stops at no candidate, which would hide a lost branch.
 */
class GroupBranchingTest {
    private static final Set<Claim> CLAIMS = EnumSet.noneOf(Claim.class);

    private int solutions;
    private int failedByPacking;

    @AfterAll
    static void everyClaimWasMade() {
        assertThat(CLAIMS).containsExactlyInAnyOrder(Claim.values());
    }

    @Test
    void estates() {
        checkAll(
                "estates",
                60,
                2,
                random -> random.nextInt(3) == 0 ? Estates.draw(random, 2, 6) : Estates.draw(random, 3, 4));
    }

    @Test
    void fourHeirsWithOneAppraisalAndAFavourite() {
        checkAll("four heirs", 20, 2, random -> {
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            // A share is 6, so two pairs, or one heir and three, can take the objects whole.
            long small = random.nextLong(1, 6);
            long other = random.nextLong(1, 7);
            long[] prices = random.nextBoolean()
                    ? new long[] {12 - small, small, other, 12 - other}
                    : new long[] {18 - small - other, small, other, 6};
            Arrays.setAll(prices, object -> sign * prices[object]);
            long[][] values = {prices.clone(), prices.clone(), prices, prices};
            values[0][0] += (long) sign * random.nextInt(3);
            values[1][random.nextInt(4)] += (long) sign * random.nextInt(2);
            return withRule(random, values);
        });
    }

    /** Some have a house that only just fits in two of three shares, where a cap that is rounded down loses it. */
    @Test
    void aHouseThatOnlyJustFits() {
        checkAll("house", 40, 2, random -> {
            long[] prices = random.longs(4, 1, 5).toArray();
            prices[0] = 2 * (prices[1] + prices[2] + prices[3]) - 1;
            return withRule(random, new long[][] {prices, prices, prices});
        });
    }

    /** An heir who is no top bidder for the unanimous objects may still hold one that the others shun. */
    @Test
    void shunnedObjects() {
        checkAll("shunned", 25, 1, random -> {
            int sign = random.nextBoolean() ? 1 : -1;
            long[] prices = random.longs(5, 2, 8).map(price -> sign * price).toArray();
            long[][] values = {prices.clone(), prices.clone(), prices.clone()};
            for (long[] row : values) {
                row[random.nextInt(2)] -= random.nextInt(2);
            }
            return withRule(random, values);
        });
    }

    /** With waste, an item may go to either camp. */
    @Test
    void twoCampsWithWaste() {
        checkAll("camps", 8, 0, random -> {
            long[] prices = random.longs(8, 3, 9).toArray();
            long[] others = Arrays.stream(prices).map(price -> price + 1).toArray();
            return withRule(random, new long[][] {prices, prices, others}).toBuilder()
                    .maxWaste(Rational.of(1, 4))
                    .build();
        });
    }

    /** The camps' prices have common divisors, so that sharing the object between them sometimes comes out. */
    @Test
    void twoCampsWithNoWaste() {
        walkAll("exact camps", 25, 1, random -> {
            long[] prices = random.longs(5, 1, 4).map(price -> 2 * price).toArray();
            long[] others = Arrays.stream(prices)
                    .map(price -> price + 1 + random.nextInt(3))
                    .toArray();
            Instance instance = Instance.builder(new long[][] {prices, prices, others, others})
                    .build();
            return random.nextInt(3) == 0 ? Option.ENTITLEMENTS.apply(random, instance) : instance;
        });
    }

    /** Copies are shared in one way only, and an heir whose share is no whole amount pays for an edge. */
    @Test
    void sharedValueWithCopies() {
        walkAll("shared value", 40, 2, random -> {
            long[] prices = random.longs(4, 1, 5).toArray();
            long[] doubled = Arrays.stream(prices).map(price -> 2 * price).toArray();
            return withRule(random, new long[][] {prices, prices, doubled}).toBuilder()
                    .objective(Objective.SHARED_VALUE)
                    .build();
        });
    }

    @Test
    void ratings() {
        walkAll("ratings", 20, 1, random -> {
            long[][] values = new long[3][];
            Arrays.setAll(values, agent -> random.longs(6, 1, 6).toArray());
            return withRule(random, values);
        });
    }

    private static Instance withRule(Random random, long[][] values) {
        Instance instance = Instance.builder(values)
                .fairness(random.nextBoolean() ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                .build();
        return random.nextInt(3) == 0 ? Option.ENTITLEMENTS.apply(random, instance) : instance;
    }

    private void checkAll(String name, int count, int maxSharings, Function<Random, Instance> draw) {
        walkAll(name, count, maxSharings, draw);

        assertThat(failedByPacking).isPositive();
    }

    private void walkAll(String name, int count, int maxSharings, Function<Random, Instance> draw) {
        Seeds.check(name, count, draw, (instance, random) -> {
            Sample sample = new Sample(instance, maxSharings, random);
            if (sample.problem.agreement != null) {
                check(sample);
            }
        });

        assertThat(solutions).isPositive();
    }

    private void check(Sample sample) {
        Node node = new Node(sample.bids(), true, new Effort(Stop.NEVER));
        node.aimAt(sample.goal);
        Set<ConsumptionGraph> leaves = new HashSet<>();
        walk(node, new GroupBranching(node, new Branching(node)), leaves);
        addMirrorImages(sample.problem, leaves);

        assertThat(sample.affordable)
                .as("solutions lost under %s", sample.goal)
                .noneMatch(candidate -> !leaves.contains(new ConsumptionGraph(Sample.holders(candidate)))
                        && sample.isUndominatedSolution(candidate));
        solutions += sample.isSolution(sample.target) ? 1 : 0;
    }

    private void walk(Node node, GroupBranching branching, Set<ConsumptionGraph> leaves) {
        if (!node.propagate()) {
            return;
        }
        if (node.agreeing.packing.isDue(true)) {
            node.agreeing.packing.propagate();
            failedByPacking += node.graph.failed() ? 1 : 0;
            if (!node.propagate()) {
                return;
            }
        }
        long decision = branching.choose();
        if (decision == Decision.NONE) {
            leaves.add(new ConsumptionGraph(node.graph.must.clone()));
            return;
        }
        CLAIMS.add(Decision.claim(decision));
        Node.Mark mark = node.mark();
        node.apply(decision);
        walk(node, branching, leaves);
        if (Decision.isOpen(decision)) {
            node.undo(mark);
            node.apply(Decision.opposite(decision));
            walk(node, branching, leaves);
        }
    }

    private static void addMirrorImages(Problem problem, Set<ConsumptionGraph> graphs) {
        Deque<ConsumptionGraph> queue = new ArrayDeque<>(graphs);
        while (!queue.isEmpty()) {
            long[] holders = queue.remove().holders();
            Set<ConsumptionGraph> images = new HashSet<>();
            for (int agent = 0; agent < problem.agents; agent++) {
                for (long rest = problem.twins.ofAgent(agent); rest != 0; rest &= rest - 1) {
                    images.add(withAgentsSwapped(holders, Agents.only(agent) | Long.lowestOneBit(rest)));
                }
            }
            for (int object = 0; object < holders.length; object++) {
                images.add(withObjectsSwapped(holders, object, problem.twins.nextObject(object)));
            }
            images.removeAll(graphs);
            graphs.addAll(images);
            queue.addAll(images);
        }
    }

    private static ConsumptionGraph withAgentsSwapped(long[] holders, long pair) {
        long[] image = holders.clone();
        for (int object = 0; object < image.length; object++) {
            image[object] ^= Long.bitCount(image[object] & pair) == 1 ? pair : 0;
        }
        return new ConsumptionGraph(image);
    }

    private static ConsumptionGraph withObjectsSwapped(long[] holders, int object, int other) {
        long[] image = holders.clone();
        image[object] = holders[other];
        image[other] = holders[object];
        return new ConsumptionGraph(image);
    }
}
