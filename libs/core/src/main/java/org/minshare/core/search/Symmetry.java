package org.minshare.core.search;

import org.minshare.core.problem.Twins;
import org.minshare.core.weights.Agents;

/**
 * Prunes by symmetry (orbital branching). Either the agent holds the object, or no twin of the agent holds any twin of
 * the object: any other graph can be mirrored into the first case. Twins count only while they are in the same state.
 */
final class Symmetry {
    private final Twins twins;
    private final PartialGraph graph;
    private final Rows rows;

    Symmetry(Twins twins, PartialGraph graph, Rows rows) {
        this.twins = twins;
        this.graph = graph;
        this.rows = rows;
    }

    /** Returns the agent and the twins who are in the same state. */
    long withMirrorImages(int agent) {
        long agents = 1L << agent;
        for (long rest = twins.ofAgent(agent); rest != 0; rest &= rest - 1) {
            agents |= inSameState(agent, Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
        }
        return agents;
    }

    void forbidWithMirrorImages(int agent, int object) {
        long agents = withMirrorImages(agent);
        for (int twin = twins.nextObject(object); twin != object; twin = twins.nextObject(twin)) {
            if (graph.may[twin] == graph.may[object]
                    && graph.must[twin] == graph.must[object]
                    && graph.fewest[twin] == graph.fewest[object]
                    && graph.most[twin] == graph.most[object]) {
                graph.forbid(twin, agents);
            }
        }
        graph.forbid(object, agents);
    }

    private boolean inSameState(int agent, int twin) {
        for (int object = 0; object < graph.may.length; object++) {
            long may = graph.may[object];
            long must = graph.must[object];
            if (Agents.has(may, agent) != Agents.has(may, twin) || Agents.has(must, agent) != Agents.has(must, twin)) {
                return false;
            }
        }
        return rows.groups.treatsAlike(agent, twin);
    }
}
