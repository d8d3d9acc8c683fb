package org.minshare.core.search.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GuidedBids;
import org.minshare.core.search.tree.TreeSearch.Candidate;

/**
 * Searches a part of the tree, as {@link TreeSearch} does. Among agents who agree, one order of branching often takes a
 * thousand times as long as another, and nothing tells in advance which. So a whole tree is searched in three ways by
 * turns: by groups, in the plain order, and in shaken orders that start again whenever their steps run out. A
 * {@link Repair} of the node that one of them has come to takes a fourth turn.
 *
 * <p>Each way covers the whole tree alone, so the first to end it ends it for all. Turns are counted in steps, so the
 * answer depends on no clock. What is left at the end of a task is what the search by groups has left.
 */
public final class Portfolio {
    /** In steps for each edge, so that a turn is some dozens of nodes. */
    private static final long TURN_PER_EDGE = 3000;

    /** With more agents than this the groups nearly always win, so they get several times the steps of each other way. */
    public static final int FEW_AGENTS = 6;

    private static final int LEAD_AMONG_MANY = 8;

    /** With fewer, two agents have too few ways to split what they hold. */
    private static final int OBJECTS_PER_AGENT_TO_REPAIR = 4;

    /** One way to search, with a count of work of its own. */
    private final class Way {
        final boolean byGroups;
        final boolean restarts;
        final Effort own = new Effort(effort.stop());

        @Nullable
        TreeSearch search;

        long restartAt;

        Way(boolean byGroups, boolean restarts) {
            this.byGroups = byGroups;
            this.restarts = restarts;
        }

        double progress() {
            return (double) own.steps() / (byGroups && bids.problem.agents > FEW_AGENTS ? LEAD_AMONG_MANY : 1);
        }

        boolean isExhausted() {
            return search != null && search.isExhausted();
        }

        TreeSearch search() {
            if (restarts && own.steps() >= restartAt) {
                // The lengths go 1, 2, 1, 4, 1, 2, 1, 8, so that short and long searches get the same work.
                restartAt = own.steps() + turn * Long.lowestOneBit(++starts);
                long seed = 1000L * attempt + starts;
                search = new TreeSearch(bids.shaken(seed), goal, Long.bitCount(starts) % 2 == 0, own);
            } else if (search == null) {
                search = new TreeSearch(attempt == 0 ? bids : bids.shaken(-attempt), goal, byGroups, own);
            }
            return search;
        }
    }

    private final GuidedBids bids;
    private final int attempt;
    private final Effort effort;
    private final boolean wholeTree;
    private final long turn;
    private final List<Way> ways = new ArrayList<>();
    private final Set<ConsumptionGraph> met = new HashSet<>();
    private Goal goal;
    private Way latest;
    private long starts;
    private long repairs;

    /** The steps of the repairs since one last paid. */
    private long fruitless;

    /**
     * Moves to the part of the tree, and counts the work of getting there.
     *
     * @param attempt 0 for the usual orders; each other number shakes them all another way
     */
    public Portfolio(GuidedBids bids, Goal goal, Cursor from, int attempt, Effort effort) {
        this.bids = bids;
        this.goal = goal;
        this.attempt = attempt;
        this.effort = effort;
        wholeTree = from.wholeTree();
        turn = TURN_PER_EDGE * bids.problem.value.length;
        latest = new Way(hasRivals(bids.problem, goal) && (!wholeTree || groupsGoFirst(bids.problem)), false);
        ways.add(latest);
        latest.search().resume(from);
        effort.add(latest.own, 0, 0);
    }

    /** Returns whether a whole tree is searched in several ways. Ratings have use for groups only in the tie-break. */
    public static boolean hasRivals(Problem problem, Goal goal) {
        Agreement agreement = problem.agreement;
        return agreement != null && (agreement.isClose || goal.minMargin() != null);
    }

    /** Payments and waste leave room enough that the plain order is mostly done within its first turn. */
    private static boolean groupsGoFirst(Problem problem) {
        return !problem.purses.any() && problem.logWaste == 0;
    }

    /** Continues with a goal that is within the current one. */
    public void tighten(Goal tighter) {
        goal = tighter;
        for (Way way : ways) {
            if (way.search != null) {
                way.search.tighten(tighter);
            }
        }
    }

    /** Returns the next candidate, or null once this part is exhausted or the effort has reached the limit. */
    public @Nullable Candidate next(long stepLimit) {
        if (ways.size() == 1 && wholeTree && hasRivals(bids.problem, goal)) {
            ways.add(new Way(!latest.byGroups, false));
            ways.add(new Way(false, true));
        }
        while (!latest.isExhausted() && effort.steps() < stepLimit) {
            Way behind = Collections.min(ways, Comparator.comparingDouble(Way::progress));
            latest = latest.progress() >= behind.progress() + (double) turn ? behind : latest;
            long steps = latest.own.steps();
            long nodes = latest.own.nodes();
            Candidate found = latest.search().next(steps + Math.min(turn / 4, stepLimit - effort.steps()));
            effort.add(latest.own, steps, nodes);
            found = found == null && isTimeToRepair() ? repair() : found;
            if (found != null && met.add(found.graph())) {
                return found;
            }
        }
        return null;
    }

    private boolean isTimeToRepair() {
        return ways.size() > 1
                && bids.problem.objects >= OBJECTS_PER_AGENT_TO_REPAIR * bids.problem.agents
                && !latest.isExhausted()
                && (double) (fruitless + turn) < ways.get(0).progress();
    }

    private @Nullable Candidate repair() {
        long before = effort.steps();
        Candidate found = latest.search()
                .repair(1000L * attempt + ++repairs, effort)
                .run(goal, turn / 4 * Long.lowestOneBit(repairs));
        // One that fails at once counts too, so that the searches move on before the next.
        fruitless = found != null ? 0 : fruitless + effort.steps() - before + turn / 20;
        return found;
    }

    /** Returns what is left to explore, or null if nothing is. */
    public @Nullable Cursor rest() {
        return handedOn().rest();
    }

    /** See {@link TreeSearch#alternativesOf}. */
    public int alternativesOf(long steps) {
        return handedOn().alternativesOf(steps);
    }

    /** A way that has not begun has left the whole tree, and a task that handed that on would get nowhere. */
    private TreeSearch handedOn() {
        for (Way way : ways) {
            if (way.byGroups && way.own.nodes() > 0 && !latest.isExhausted()) {
                return requireNonNull(way.search);
            }
        }
        return requireNonNull(latest.search);
    }
}
