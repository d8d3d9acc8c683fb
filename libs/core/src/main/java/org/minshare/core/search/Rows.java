package org.minshare.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.Purses;
import org.minshare.core.problem.ShareRule;
import org.minshare.model.Rational;

/**
 * The requirements as scaled rows "a · shares ≥ bound". Row {@code i × agents + i} is agent i's floor, row
 * {@code i × agents + j} says that i does not envy j, the user's rules and the cap on payments follow, and last come a
 * lower and an upper bound on each group's amount, and on its number of items.
 */
public final class Rows {
    private static final int ROWS_PER_GROUP = 4;

    public final int agents;
    public final int firstRule;
    public final int firstGroup;
    public final double[] floor;

    /** Per row of an agent: the factor of what their own bundle is worth to them. */
    public final double[] own;

    /** The factor of what the other's bundle is worth to them, which is subtracted. Neither factor is above 1. */
    public final double[] other;

    /**
     * By agent and object: what holding it adds to the agent's amount, as a part of all amounts. The second half has the
     * same for their number of items. Empty until measured.
     */
    public double[][] amountPart = {};

    /** A basis may be used only with the groups that it was found with, or with more. Their bounds may change. */
    public GroupBound[] groups = {};

    /** Bounds on how many items the first of those groups hold. */
    public GroupBound[] counts = {};

    /** The row that caps the payments, or −1 if there are none. */
    public final int paidRow;

    /** The most that may be paid, as a part of all purses: in all, and by and to each agent. */
    public double mostPaid = 1;

    public final double[] mostPaidBy;
    public final double[] mostPaidTo;

    private final List<ShareRule> rules;
    private final Problem problem;
    private double allAmounts = 1;

    public Rows(Problem problem) {
        this.problem = problem;
        agents = problem.agents;
        firstRule = agents * agents;
        rules = new ArrayList<>(problem.rules);
        rules.addAll(problem.appraisedFloors);
        if (problem.purses.any()) {
            rules.add(ShareRule.ofKeptPurses(problem));
        }
        firstGroup = firstRule + rules.size();
        paidRow = problem.purses.any() ? firstGroup - 1 : -1;
        mostPaidBy = new double[agents];
        mostPaidTo = new double[agents];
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

    public void aimAt(Goal goal) {
        Arrays.setAll(floor, agent -> problem.scaledFloor(agent, goal));
        Purses purses = problem.purses;
        if (purses.any()) {
            Rational maxPaid = goal.maxPaid();
            double all = purses.total.doubleValue();
            mostPaid = maxPaid == null ? 1 : Math.min(1, maxPaid.doubleValue() / all);
            for (int agent = 0; agent < agents; agent++) {
                double own = purses.limit(agent).doubleValue() / all;
                mostPaidBy[agent] = Math.min(mostPaid, own);
                mostPaidTo[agent] = Math.min(mostPaid, 1 - own);
            }
        }
    }

    /** Says what the groups' bounds speak of. No group may be bounded meanwhile. */
    public void measureAmounts(double[][] parts, double all) {
        amountPart = parts;
        allAmounts = all;
    }

    /** Returns the row of a group's lower bound for the side 1, and of its upper one for −1. */
    public int rowOfGroup(int group, int side) {
        return firstGroup + ROWS_PER_GROUP * group + (side > 0 ? 0 : 1);
    }

    public int count() {
        return firstGroup + ROWS_PER_GROUP * groups.length;
    }

    public long members(int row) {
        return groups[(row - firstGroup) / ROWS_PER_GROUP].members();
    }

    /** Returns where the lines of {@link #amountPart} begin that a group's row adds up. */
    public int firstPart(int row) {
        return (row - firstGroup) % ROWS_PER_GROUP / 2 * agents;
    }

    /** Returns 1 for a group's lower bound and −1 for its upper one. */
    public int side(int row) {
        return (row - firstGroup) % 2 == 0 ? 1 : -1;
    }

    public double bound(int row) {
        if (row >= firstGroup) {
            int group = (row - firstGroup) / ROWS_PER_GROUP;
            boolean ofAmount = firstPart(row) == 0;
            GroupBound[] bounds = ofAmount ? groups : counts;
            return group >= bounds.length
                    ? -1
                    : (side(row) > 0 ? bounds[group].least() : -bounds[group].most())
                            / (ofAmount ? allAmounts : problem.objects);
        }
        if (row >= firstRule) {
            return row == paidRow ? 1 - mostPaid : rule(row).scaledAtLeast();
        }
        int agent = row / agents;
        return row == agent * agents + agent ? floor[agent] : 0;
    }

    public double coefficient(int row, int agent, int object) {
        if (row >= firstGroup) {
            return (members(row) >>> agent & 1) == 0 ? 0 : side(row) * amountPart[firstPart(row) + agent][object];
        }
        if (row >= firstRule) {
            return rule(row).scaledAt(object * agents + agent);
        }
        int judge = row / agents;
        double factor = agent == judge ? own[row] : row == judge * agents + agent ? -other[row] : 0;
        return factor * problem.value[object * agents + judge];
    }

    /** Adds a multiple of the row to a table by agent and object. */
    public void addTo(double[][] table, int row, double multiple) {
        if (row >= firstGroup) {
            for (long rest = members(row); rest != 0; rest &= rest - 1) {
                int member = Long.numberOfTrailingZeros(rest);
                addScaled(table[member], amountPart[firstPart(row) + member], multiple * side(row));
            }
            return;
        }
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

    public ShareRule rule(int row) {
        return rules.get(row - firstRule);
    }

    public static void addScaled(double[] sum, double[] terms, double factor) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += factor * terms[index];
        }
    }
}
