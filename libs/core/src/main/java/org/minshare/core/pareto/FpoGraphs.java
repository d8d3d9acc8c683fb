package org.minshare.core.pareto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Instance;

/**
 * Lists the fPO consumption graphs, depth first, an edge at a time.
 *
 * <p>A partial graph that some weights support always extends to a whole one with no further sharing: give each
 * remaining object to a highest bidder. So no branch is a dead end, and the next graph comes within O(n² × edges)
 * steps. For a fixed number of agents and low degeneracy there are polynomially many graphs (Sandomirskiy and
 * Segal-Halevi). Memory holds one branch.
 */
public final class FpoGraphs {
    /** An edge of the branch, with the state of the limits before it and the sharings up to and including it. */
    private record Edge(int agent, int object, int mark, int sharings) {}

    private final Valuation values;
    private final int maxSharings;
    private final LimitClosure limits;
    private final long[] holders;
    private final Deque<Edge> branch = new ArrayDeque<>();

    private FpoGraphs(Instance instance, int maxSharings) {
        values = new Valuation(instance);
        this.maxSharings = maxSharings;
        limits = new LimitClosure(values);
        holders = new long[instance.objectCount()];
    }

    /**
     * Passes each fPO graph with at most so many sharings to the action, once. Splitting a divisible object is no
     * sharing. The action may throw to stop early.
     */
    public static void forEach(Instance instance, int maxSharings, Consumer<ConsumptionGraph> action) {
        FpoGraphs graphs = new FpoGraphs(instance, maxSharings);
        for (boolean more = maxSharings >= 0; more; more = graphs.backtrack()) {
            graphs.complete();
            action.accept(new ConsumptionGraph(graphs.holders.clone()));
        }
    }

    private void complete() {
        for (int object = branch.isEmpty() ? 0 : branch.getLast().object() + 1; object < holders.length; object++) {
            if (!addHolderAfter(-1, object)) {
                throw new IllegalStateException("object " + object + " has no highest bidder");
            }
        }
    }

    /** Moves to the next set of holders of the last object that has one, and says whether there was any. */
    private boolean backtrack() {
        while (!branch.isEmpty()) {
            Edge last = branch.getLast();
            int object = last.object();
            if ((last.sharings() < maxSharings || values.isDivisible(object)) && addHolderAfter(last.agent(), object)) {
                return true;
            }
            while (holders[object] != 0) {
                Edge removed = branch.removeLast();
                holders[object] &= ~Agents.only(removed.agent());
                limits.undoTo(removed.mark());
                if (addHolderAfter(removed.agent(), object)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean addHolderAfter(int previous, int object) {
        for (int agent = previous + 1; agent < values.agentCount(); agent++) {
            if (limits.allows(agent, object)) {
                int before = branch.isEmpty() ? 0 : branch.getLast().sharings();
                boolean isSharing = holders[object] != 0 && !values.isDivisible(object);
                branch.addLast(new Edge(agent, object, limits.mark(), isSharing ? before + 1 : before));
                holders[object] |= Agents.only(agent);
                limits.add(agent, object);
                return true;
            }
        }
        return false;
    }
}
