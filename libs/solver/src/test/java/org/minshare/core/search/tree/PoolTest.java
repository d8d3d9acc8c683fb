package org.minshare.core.search.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.core.Stop;
import org.minshare.core.problem.Pool;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PoolBounds;
import org.minshare.core.search.Sample;
import org.minshare.core.weights.Agents;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.reference.BruteForce.Candidate;
import org.minshare.reference.Option;
import org.minshare.reference.Rewrite;
import org.minshare.reference.Seeds;

/**
 * The pool's rules prune groups and amounts, and not edges, so they are tested on those. A walk of the whole tree must
 * reach the groups and amounts of every solution, or of a mirror image. Unlike the search, it stops at no candidate on
 * the way, which would hide a lost branch.
 */
class PoolTest {
    private static final int MAX_SHARINGS = 2;

    /** The holders of each object outside the pool, and the amount that each group takes from it. */
    private record Outline(Map<Integer, Long> holders, Map<Long, Long> amounts) {}

    private int solutions;
    private int pruned;

    @ParameterizedTest
    @EnumSource(names = {"PROPORTIONAL", "ENVY_FREE"})
    void reachesTheGroupsAndAmountsOfEverySolution(Fairness fairness) {
        Seeds.check("pool " + fairness, 40, random -> draw(random, fairness), (instance, random) -> {
            Sample sample = new Sample(instance, MAX_SHARINGS, random);
            if (sample.problem.pool != null) {
                check(sample);
            }
        });

        assertThat(solutions).as("solutions reached").isPositive();
        assertThat(pruned).as("graphs pruned").isPositive();
    }

    @Test
    void twinsInDifferentGroupsAreNoMirrorImages() {
        long[] prices = {5, 4, 3, 2};
        Instance instance =
                Rewrite.magnified(Instance.builder(prices, prices, prices).build());
        Node node = new Node(new Sample(instance, 0, new Random(0)).bids(), new Effort(Stop.NEVER));
        for (int agent = 0; agent < 3; agent++) {
            node.apply(Decision.of(Claim.TAKES, 0, agent));
        }
        assertThat(node.symmetry.withMirrorImages(1)).isEqualTo(0b111);

        node.apply(Decision.of(Claim.JOINS, 1, 0));

        assertThat(node.symmetry.withMirrorImages(1)).isEqualTo(0b110);
    }

    /** One appraisal of goods or of chores, but for one object that may be worth more to some. */
    private static Instance draw(Random random, Fairness fairness) {
        int agents = 3 + random.nextInt(2);
        int sign = random.nextInt(4) == 0 ? -1 : 1;
        long[] prices =
                random.longs(8 - agents, 1, 7).map(price -> sign * price).toArray();
        prices[0] *= 1 + random.nextInt(3);
        boolean disputed = random.nextInt(4) > 0;
        long[][] values = new long[agents][];
        for (int agent = 0; agent < agents; agent++) {
            values[agent] = prices.clone();
            values[agent][0] += disputed ? (long) sign * random.nextInt(2) * random.nextInt(6) : 0;
        }
        Instance instance =
                Rewrite.magnified(Instance.builder(values).fairness(fairness).build());
        return random.nextInt(3) == 0 ? Option.ENTITLEMENTS.apply(random, instance) : instance;
    }

    private void check(Sample sample) {
        Node node = new Node(sample.bids(), new Effort(Stop.NEVER));
        node.aimAt(sample.goal);
        Set<Outline> reached = new HashSet<>();
        walk(node, 0, reached);
        addMirrorImages(sample.problem, reached);
        for (Candidate candidate : sample.affordable) {
            Outline outline = outline(sample.problem, candidate);
            if (outline != null && !reached.contains(outline)) {
                assertThat(sample.isSolution(candidate))
                        .as("%s is lost under %s", candidate, sample.goal)
                        .isFalse();
                pruned++;
            }
        }
        solutions += sample.isSolution(sample.target) ? 1 : 0;
    }

    private static void walk(Node node, long takers, Set<Outline> reached) {
        if (!node.propagate()) {
            return;
        }
        if (!node.poolSplit.owns(node.problem.pool.objects[0])) {
            reached.add(outline(node, takers));
            return;
        }
        long decision = new Branching(node).choose();
        Node.Mark mark = node.mark();
        boolean takes = Decision.claim(decision) == Claim.TAKES;
        node.apply(decision);
        walk(node, takes ? takers | 1L << Decision.number(decision) : takers, reached);
        if (Decision.isOpen(decision)) {
            node.undo(mark);
            node.apply(Decision.opposite(decision));
            walk(node, takers, reached);
        }
    }

    private static Outline outline(Node node, long takers) {
        PoolBounds groups = node.mark().groups();
        Map<Long, Long> amounts = new HashMap<>();
        long rest = takers;
        long restAmount = node.problem.pool.total;
        for (int group = 0; group < groups.count(); group++) {
            amounts.put(groups.members(group), groups.least(group));
            rest &= ~groups.members(group);
            restAmount -= groups.least(group);
        }
        amounts.put(rest, restAmount);
        return new Outline(outsideThePool(node.problem, node.graph.must), amounts);
    }

    /** Returns null if the pool's edges have a cycle. The lemma then gives the same amounts with fewer sharings. */
    private static Outline outline(Problem problem, Candidate candidate) {
        Pool pool = problem.pool;
        long[] holders = Sample.holders(candidate);
        Map<Long, Long> amounts = new HashMap<>();
        for (int item = 0; item < pool.objects.length; item++) {
            long members = holders[pool.objects[item]];
            long amount = pool.amounts[item];
            for (long group : List.copyOf(amounts.keySet())) {
                long common = group & holders[pool.objects[item]];
                if (Agents.several(common)) {
                    return null;
                }
                if (common != 0) {
                    members |= group;
                    amount += amounts.remove(group);
                }
            }
            amounts.put(members, amount);
        }
        return new Outline(outsideThePool(problem, holders), amounts);
    }

    private static Map<Integer, Long> outsideThePool(Problem problem, long[] holders) {
        Map<Integer, Long> outside = new HashMap<>();
        for (int object = 0; object < problem.instance.objectCount(); object++) {
            if (problem.pool.part[object] == 0) {
                outside.put(object, holders[object]);
            }
        }
        return outside;
    }

    private static void addMirrorImages(Problem problem, Set<Outline> outlines) {
        List<Outline> queue = new ArrayList<>(outlines);
        for (int index = 0; index < queue.size(); index++) {
            for (int agent = 0; agent < problem.agents; agent++) {
                for (long rest = problem.twins.ofAgent(agent); rest != 0; rest &= rest - 1) {
                    Outline image = swapped(queue.get(index), Agents.only(agent) | Long.lowestOneBit(rest));
                    if (outlines.add(image)) {
                        queue.add(image);
                    }
                }
            }
        }
    }

    private static Outline swapped(Outline outline, long pair) {
        Outline image = new Outline(new HashMap<>(), new HashMap<>());
        outline.holders().forEach((object, holders) -> image.holders().put(object, swapped(holders, pair)));
        outline.amounts().forEach((members, amount) -> image.amounts().put(swapped(members, pair), amount));
        return image;
    }

    private static long swapped(long agents, long pair) {
        return Long.bitCount(agents & pair) == 1 ? agents ^ pair : agents;
    }
}
