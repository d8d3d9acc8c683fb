package org.minshare.core.search.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Effort;
import org.minshare.core.search.Sample;
import org.minshare.core.weights.Agents;
import org.minshare.model.Instance;
import org.minshare.reference.Estates;
import org.minshare.reference.Seeds;

/**
 * Among agents who agree, the search also branches on who the top bidders are, and skips the twins of one who is not.
 * Each solution, or a mirror image, must still be a leaf of the whole tree.
 */
class BranchingTest {
    private int solutions;
    private int questionsOnWeights;

    @Test
    void theLeavesHoldEverySolutionOrAMirrorImage() {
        Seeds.check("branching", 60, BranchingTest::draw, (instance, random) -> {
            Sample sample = new Sample(instance, 2, random);
            if (sample.problem.pool == null) {
                check(sample);
            }
        });

        assertThat(solutions).isPositive();
        assertThat(questionsOnWeights).isPositive();
    }

    private static Instance draw(Random random) {
        return Estates.draw(random, 3, 4);
    }

    private void check(Sample sample) {
        Node node = new Node(sample.bids(), new Effort(Stop.NEVER));
        node.aimAt(sample.goal);
        Set<ConsumptionGraph> leaves = new HashSet<>();
        walk(node, leaves);
        addMirrorImages(sample.problem, leaves);

        assertThat(sample.affordable)
                .as("solutions lost under %s", sample.goal)
                .noneMatch(candidate -> !leaves.contains(new ConsumptionGraph(Sample.holders(candidate)))
                        && sample.isUndominatedSolution(candidate));
        solutions += sample.isSolution(sample.target) ? 1 : 0;
    }

    private void walk(Node node, Set<ConsumptionGraph> leaves) {
        if (!node.propagate()) {
            return;
        }
        long decision = new Branching(node).choose();
        if (decision == Decision.NONE) {
            leaves.add(new ConsumptionGraph(node.graph.must.clone()));
            return;
        }
        questionsOnWeights += Decision.claim(decision) == Decision.Claim.TOP_BIDDER ? 1 : 0;
        Node.Mark mark = node.mark();
        node.apply(decision);
        walk(node, leaves);
        if (Decision.isOpen(decision)) {
            node.undo(mark);
            node.apply(Decision.opposite(decision));
            walk(node, leaves);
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
