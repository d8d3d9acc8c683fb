package org.minshare.core.pareto;

import java.util.List;

/**
 * The structure of an instance's values. Agents and objects are given by number, in rising order.
 *
 * @param degeneracy the most objects on which two agents' values have one positive ratio, minus 1, and at least 0; an
 *     object that both value at 0 counts for every ratio, and one that either may not hold counts for none
 * @param goods the objects that some eligible agent values above 0
 * @param bads the objects that every eligible agent values below 0
 * @param neutral the other objects
 * @param alikeAgents groups of two or more agents whose values are equal, or positive multiples of each other, and who are eligible for the same objects
 * @param alikeObjects groups of two or more objects that each agent values equally, with the same eligible agents, and all divisible or all not
 */
public record Analysis(
        int degeneracy,
        List<Integer> goods,
        List<Integer> bads,
        List<Integer> neutral,
        List<List<Integer>> alikeAgents,
        List<List<Integer>> alikeObjects) {}
