package org.minshare.core.search;

import java.util.Arrays;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.ShareRule;

/**
 * The requirements as scaled rows "a · shares ≥ bound". Row {@code i × agents + i} is agent i's floor, row
 * {@code i × agents + j} says that i does not envy j, and the user's rules follow.
 */
final class Rows {
    final int agents;
    final int firstRule;
    final double[] floor;

    /** Per row of an agent: the factor of what their own bundle is worth to them. */
    final double[] own;

    /** The factor of what the other's bundle is worth to them, which is subtracted. Neither factor is above 1. */
    final double[] other;

    private final Problem problem;

    Rows(Problem problem) {
        this.problem = problem;
        agents = problem.agents;
        firstRule = agents * agents;
        floor = new double[agents];
        own = new double[firstRule];
        other = new double[firstRule];
        for (int i = 0; i < agents; i++) {
            for (int j = 0; j < agents; j++) {
                double larger = Math.max(problem.entitlement[i], problem.entitlement[j]);
                own[i * agents + j] = problem.entitlement[j] / larger;
                other[i * agents + j] = i == j ? 0 : problem.entitlement[i] / larger;
            }
        }
    }

    void aimAt(Goal goal) {
        Arrays.setAll(floor, agent -> problem.scaledFloor(agent, goal));
    }

    double bound(int row) {
        if (row >= firstRule) {
            return rule(row).scaledAtLeast();
        }
        int agent = row / agents;
        return row == agent * agents + agent ? floor[agent] : 0;
    }

    double coefficient(int row, int agent, int object) {
        if (row >= firstRule) {
            return rule(row).scaledAt(object * agents + agent);
        }
        int judge = row / agents;
        double factor = agent == judge ? own[row] : row == judge * agents + agent ? -other[row] : 0;
        return factor * problem.value[object * agents + judge];
    }

    /** Adds a multiple of the row to a table by agent and object. */
    void addTo(double[][] table, int row, double multiple) {
        if (row >= firstRule) {
            ShareRule rule = rule(row);
            for (int term = 0; term < rule.edges().length; term++) {
                table[rule.edges()[term] % agents][rule.edges()[term] / agents] += multiple * rule.scaled()[term];
            }
            return;
        }
        int judge = row / agents;
        addScaled(table[judge], problem.valueTo[judge], multiple * own[row]);
        if (other[row] != 0) {
            addScaled(table[row - judge * agents], problem.valueTo[judge], -multiple * other[row]);
        }
    }

    ShareRule rule(int row) {
        return problem.rules.get(row - firstRule);
    }

    static void addScaled(double[] sum, double[] terms, double factor) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += factor * terms[index];
        }
    }
}
