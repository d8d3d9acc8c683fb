package org.minshare.core.search.simplex;

import java.util.Arrays;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.ShareRule;
import org.minshare.core.search.Rows;

/**
 * The relaxation's point, which is a fractional allocation. Each object has one <i>keeper</i>. The few other holders are
 * the <i>split edges</i> of the {@link Basis}, whose shares make its rows tight, and the keeper gets what they leave.
 */
public final class RelaxedAllocation {
    /** A smaller share is rounding error. */
    static final double NO_SHARE = 1e-9;

    final int[] keeper;

    private final Problem problem;
    private final Rows rows;
    private final Basis basis;
    private final int agents;

    /**
     * What each bundle would be worth if every keeper had their objects whole: to a judge at {@code holder × agents +
     * judge}, and from {@code agents²} on by each line of {@link Rows#amountPart}. It is kept up to date as objects change
     * hands.
     */
    private final double[] keptWorth;

    /** The same for the bundles as they are, with the shares of the split edges. */
    private final double[] worth;

    /** Per object, the part that its keeper does not get. */
    private final double[] givenAway;

    private double[] split = new double[8];
    private double[] missing = new double[8];
    private int[] splitObjects = new int[8];
    private int splitCount;
    private double[][] amountPart = {};
    private int[] trail = new int[64];
    private int changes;

    RelaxedAllocation(Problem problem, Rows rows, Basis basis, int[] keeper) {
        this.problem = problem;
        this.rows = rows;
        this.basis = basis;
        this.keeper = keeper;
        agents = problem.agents;
        keptWorth = new double[agents * agents + 2 * agents];
        worth = new double[keptWorth.length];
        givenAway = new double[problem.objectsAndPurses];
        for (int object = 0; object < problem.objectsAndPurses; object++) {
            credit(keptWorth, keeper[object], object, 1);
        }
    }

    int mark() {
        return changes;
    }

    void undo(int mark) {
        while (changes > mark) {
            int edge = trail[--changes];
            move(edge / agents, edge % agents);
        }
    }

    void handOver(int object, int agent) {
        if (changes == trail.length) {
            trail = Arrays.copyOf(trail, 2 * changes);
        }
        trail[changes++] = object * agents + keeper[object];
        move(object, agent);
    }

    /** Finds the split parts that make the tight rows tight. */
    void update() {
        if (amountPart != rows.amountPart) {
            recountAmounts();
        }
        if (split.length < basis.row.length) {
            split = new double[basis.row.length];
            missing = new double[basis.row.length];
            splitObjects = Arrays.copyOf(splitObjects, basis.row.length);
        }
        for (int q = 0; q < splitCount; q++) {
            givenAway[splitObjects[q]] = 0;
        }
        splitCount = 0;
        for (int r = 0; r < basis.size; r++) {
            missing[r] = -surplus(keptWorth, basis.row[r]);
        }
        basis.solve(missing, split);
        System.arraycopy(keptWorth, 0, worth, 0, worth.length);
        for (splitCount = 0; splitCount < basis.size; splitCount++) {
            int object = basis.object[splitCount];
            splitObjects[splitCount] = object;
            givenAway[object] += split[splitCount];
            credit(worth, basis.agent[splitCount], object, split[splitCount]);
            credit(worth, keeper[object], object, -split[splitCount]);
        }
    }

    private void recountAmounts() {
        amountPart = rows.amountPart;
        Arrays.fill(keptWorth, agents * agents, keptWorth.length, 0);
        for (int object = 0; object < keeper.length; object++) {
            creditAmounts(keptWorth, keeper[object], object, 1);
        }
    }

    double splitShare(int q) {
        return split[q];
    }

    double keptShare(int object) {
        return 1 - givenAway[object];
    }

    public boolean splits(int object) {
        return givenAway[object] > NO_SHARE && keptShare(object) > NO_SHARE;
    }

    public double share(int agent, int object) {
        if (keeper[object] == agent) {
            return keptShare(object);
        }
        for (int q = 0; givenAway[object] != 0 && q < splitCount; q++) {
            if (basis.object[q] == object && basis.agent[q] == agent) {
                return split[q];
            }
        }
        return 0;
    }

    public double utility(int agent) {
        return worth[agent * agents + agent];
    }

    /** Returns what these agents hold, as a part of all amounts. */
    public double amount(long members) {
        return amount(worth, members, 0);
    }

    /** Returns how many items these agents hold. */
    public double items(long members) {
        return amount(worth, members, agents) * problem.objects;
    }

    /** Returns by how much the point exceeds the row's bound. */
    double surplus(int row) {
        return surplus(worth, row);
    }

    /** Returns the row that the point misses by most, or −1 if it misses none by more than the tolerance. */
    int worstRow(double tolerance) {
        int worst = -1;
        double least = -tolerance;
        for (int judge = 0; judge < agents; judge++) {
            double utility = worth[judge * agents + judge];
            if (utility - rows.floor[judge] < least) {
                least = utility - rows.floor[judge];
                worst = judge * agents + judge;
            }
            for (int holder = 0; problem.envyFree && holder < agents; holder++) {
                int row = judge * agents + holder;
                double surplus = rows.own[row] * utility - rows.other[row] * worth[holder * agents + judge];
                if (surplus < least && holder != judge) {
                    least = surplus;
                    worst = row;
                }
            }
        }
        for (int row = rows.firstRule; row < rows.count(); row++) {
            double surplus = surplus(row);
            if (surplus < least) {
                least = surplus;
                worst = row;
            }
        }
        return worst;
    }

    /** Returns the holders of each object. */
    public long[] support() {
        long[] holders = new long[problem.objects];
        for (int object = 0; object < holders.length; object++) {
            holders[object] = keptShare(object) > NO_SHARE ? 1L << keeper[object] : 0;
        }
        for (int q = 0; q < splitCount; q++) {
            if (split[q] > NO_SHARE && basis.object[q] < holders.length) {
                holders[basis.object[q]] |= 1L << basis.agent[q];
            }
        }
        return holders;
    }

    private double surplus(double[] worths, int row) {
        if (row < rows.firstRule) {
            int judge = row / agents;
            int holder = row - judge * agents;
            double utility = worths[judge * agents + judge];
            return holder == judge
                    ? utility - rows.floor[judge]
                    : rows.own[row] * utility - rows.other[row] * worths[holder * agents + judge];
        }
        if (row >= rows.firstGroup) {
            return rows.side(row) * amount(worths, rows.members(row), rows.firstPart(row)) - rows.bound(row);
        }
        ShareRule rule = rows.rule(row);
        double sum = -rows.bound(row);
        for (int term = 0; term < rule.edges().length; term++) {
            sum += rule.scaled()[term] * share(rule.edges()[term] % agents, rule.edges()[term] / agents);
        }
        return sum;
    }

    private double amount(double[] worths, long members, int firstPart) {
        double part = 0;
        for (long rest = members; rest != 0; rest &= rest - 1) {
            part += worths[agents * agents + firstPart + Long.numberOfTrailingZeros(rest)];
        }
        return part;
    }

    private void move(int object, int agent) {
        credit(keptWorth, keeper[object], object, -1);
        credit(keptWorth, agent, object, 1);
        keeper[object] = agent;
    }

    private void creditAmounts(double[] worths, int holder, int object, double share) {
        for (int line = holder; line < amountPart.length; line += agents) {
            worths[agents * agents + line] += share * amountPart[line][object];
        }
    }

    private void credit(double[] worths, int holder, int object, double share) {
        creditAmounts(worths, holder, object, share);
        if (!problem.envyFree) {
            worths[holder * agents + holder] += share * problem.value[object * agents + holder];
            return;
        }
        for (int judge = 0; judge < agents; judge++) {
            worths[holder * agents + judge] += share * problem.value[object * agents + judge];
        }
    }
}
