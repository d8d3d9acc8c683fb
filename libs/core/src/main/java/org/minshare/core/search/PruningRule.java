package org.minshare.core.search;

import org.minshare.core.problem.Problem;

/**
 * An argument that narrows a {@link PartialGraph}. Every rule has these duties:
 *
 * <ul>
 *   <li><b>Lose no solution.</b> A graph within the partial graph that holds an acceptable allocation, one that meets
 *       the requirements and the goal and uses every edge, must still be within it afterwards.
 *   <li><b>Leave doubt alone.</b> A comparison of doubles prunes only beyond {@link Problem#SAFETY}. Pruning too
 *       little costs time and nothing else, because every candidate is judged exactly.
 *   <li><b>Only narrow</b>, through the graph's own methods, so that backtracking takes it back. A rule that keeps
 *       state along the path has a {@code mark} and an {@code undo} of its own, which the node calls.
 *   <li><b>Be deterministic, and count its work</b> with {@link Effort#spend}. Tasks are cut by that count, and so
 *       the answer depends on no clock.
 * </ul>
 *
 * <p>The class's Javadoc gives its claim, why no solution is lost, its cost and its source. In costs, n is the number
 * of agents and m the number of objects.
 */
public interface PruningRule {
    /** Narrows the graph, or fails it. It is not called on a failed graph, and need not reach a fixed point. */
    void propagate();
}
