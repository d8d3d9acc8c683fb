package org.minshare.core.search.rules;

import java.util.List;
import java.util.function.IntConsumer;
import org.minshare.core.problem.Twins;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.weights.Agents;

/**
 * Prunes by symmetry. Unlike a {@link PruningRule} it acts on a branch, and it keeps a mirror image of each solution
 * rather than the solution itself.
 *
 * <p><b>Claim.</b> Once the branch "the agent holds the object" is explored, the other branch may assume that no twin of
 * the agent holds any twin of the object. Likewise, beside the branch "the object has more holders", the other may assume
 * that none of its twins has. {@link Twins} count only while every decision so far treats them alike.
 *
 * <p><b>No solution is lost</b> but for mirror images: swapping two such twins maps the node onto itself and keeps the cost
 * and the margin. So a graph in which a twin holds a twin has an image in the first branch.
 *
 * <p><b>Cost:</b> O(nm) a branch. <b>Source:</b> orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011).
 */
public final class Symmetry {
    /** The decisions that the partial graph does not show. */
    public interface OtherDecisions {
        /** Returns whether none of them tells the two agents apart. */
        boolean treatsAgentsAlike(int agent, int other);

        default boolean treatsObjectsAlike(int object, int other) {
            return true;
        }
    }

    private final Twins twins;
    private final PartialGraph graph;
    private List<OtherDecisions> others = List.of();

    public Symmetry(Twins twins, PartialGraph graph) {
        this.twins = twins;
        this.graph = graph;
    }

    public void respect(OtherDecisions... decisions) {
        others = List.of(decisions);
    }

    /** Returns the agent and the twins who are in the same state. */
    public long withMirrorImages(int agent) {
        long agents = 1L << agent;
        for (long rest = twins.ofAgent(agent); rest != 0; rest &= rest - 1) {
            agents |= inSameState(agent, Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
        }
        return agents;
    }

    public void forbidWithMirrorImages(int agent, int object) {
        forbidWithTwinObjects(withMirrorImages(agent), object);
    }

    /** Takes the object from the agents, and its twins that are in the same state too. */
    public void forbidWithTwinObjects(long agents, int object) {
        withTwinObjects(object, twin -> graph.forbid(twin, agents));
    }

    /** Narrows the object, and its twins that are in the same state. */
    public void withTwinObjects(int object, IntConsumer narrow) {
        for (int twin = twins.nextObject(object); twin != object; twin = twins.nextObject(twin)) {
            if (graph.may[twin] == graph.may[object]
                    && graph.must[twin] == graph.must[object]
                    && graph.fewest[twin] == graph.fewest[object]
                    && graph.most[twin] == graph.most[object]
                    && othersTreatAlike(object, twin)) {
                narrow.accept(twin);
            }
        }
        narrow.accept(object);
    }

    private boolean inSameState(int agent, int twin) {
        for (int object = 0; object < graph.must.length; object++) {
            long may = graph.may[object];
            long must = graph.must[object];
            if (Agents.has(may, agent) != Agents.has(may, twin) || Agents.has(must, agent) != Agents.has(must, twin)) {
                return false;
            }
        }
        return others.stream().allMatch(decisions -> decisions.treatsAgentsAlike(agent, twin));
    }

    private boolean othersTreatAlike(int object, int twin) {
        return others.stream().allMatch(decisions -> decisions.treatsObjectsAlike(object, twin));
    }
}
