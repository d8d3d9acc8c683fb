package org.minshare.core.search.groups;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Decision.Claim;
import org.minshare.core.search.Effort;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.PruningRule;
import org.minshare.core.search.rules.CostCap;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.weights.Agents;

/**
 * Branches on who is linked with whom, and prunes by the answer.
 *
 * <p>The <i>items</i> are the objects that are neither free, nor neutral, nor set aside before the first group is formed.
 * Two agents are <i>linked</i> if a chain of shared items joins them, and a <i>group</i> is all who are linked with one
 * agent. Groups are formed one at a time, the smallest first, until the agents who are left may be the last group.
 *
 * <p><b>Claim.</b> With at most s sharings among the items, n agents form at least n − s groups, and each item lies within
 * one group.
 *
 * <p><b>No solution is lost</b> but for mirror images. It narrows in five ways:
 *
 * <ul>
 *   <li>It fails a node whose agents can't form n − s groups of the sizes still open. A sharing adds one holder to one
 *       item, and so merges at most two groups.
 *   <li>For the same reason a formed group of k has k − 1 sharings at least. It fails a node if those, with the sharings of
 *       the items that no formed group may hold, are more than s.
 *   <li>It fails a node in which no chain of items that may be shared joins the members of a group.
 *   <li>It takes an item from all outside a known holder's group, since holders of one item are linked. So too a group
 *       holds no item that needs more holders than it has members.
 *   <li>When an agent does not join, neither do the twins who can still be exchanged with them: a solution in which a twin
 *       joins has its mirror image in the other branch.
 * </ul>
 *
 * <p>A decision means the same when it is replayed under a tighter goal, because it never rests on what was inferred.
 * <b>Cost:</b> O(m) a node.
 */
public final class Grouping implements PruningRule, Symmetry.OtherDecisions {
    /**
     * What has been decided. Its arrays never change.
     *
     * @param items the largest first
     * @param groups those that are formed
     * @param size that of the group being formed; no group still to come is smaller
     * @param forming the known members of that group
     * @param leftOut those who are known not to be in it
     * @param inLarger those whose group is known to be larger than that
     */
    record Mark(int[] items, long[] groups, int size, long forming, long leftOut, long inLarger) {}

    private final Problem problem;
    private final Agreement agreement;
    private final PartialGraph graph;
    private final CostCap cap;
    private final Symmetry symmetry;
    private final Effort effort;
    private Mark known;

    Grouping(Problem problem, PartialGraph graph, CostCap cap, Symmetry symmetry, Effort effort) {
        this.problem = problem;
        this.graph = graph;
        this.cap = cap;
        this.symmetry = symmetry;
        this.effort = effort;
        agreement = requireNonNull(problem.agreement);
        known = new Mark(agreement.bySize, new long[0], 1, 0, 0, 0);
    }

    Mark mark() {
        return known;
    }

    void undo(Mark mark) {
        known = mark;
    }

    /** Returns the items, the largest first. It is the same array for as long as they are the same. */
    public int[] items() {
        return known.items;
    }

    long[] groups() {
        return known.groups;
    }

    /** Returns whether a question about a group has been answered. From then on nothing may be set aside. */
    public boolean hasBegun() {
        return known.groups.length > 0 || known.size > 1 || known.inLarger != 0;
    }

    boolean isForming() {
        return known.forming != 0;
    }

    long ungrouped() {
        long ungrouped = problem.everyone();
        for (long group : known.groups) {
            ungrouped &= ~group;
        }
        return ungrouped;
    }

    /** Returns the agent's group if it is formed, and otherwise all who are in none. No item leaves either. */
    public long partOf(int agent) {
        for (long group : known.groups) {
            if (Agents.has(group, agent)) {
                return group;
            }
        }
        return ungrouped();
    }

    /** Returns the parts that have a member of this agent's camp to whom the item is worth the same. */
    public long partsValuingAs(int agent, int item) {
        long parts = 0;
        for (long camp = agreement.campOf(agent); camp != 0; camp &= camp - 1) {
            int other = Agents.first(camp);
            parts |= agreement.amount(other, item) == agreement.amount(agent, item) ? partOf(other) : 0;
        }
        return parts;
    }

    /** Returns how many groups the ungrouped must form at least. */
    int groupsStillNeeded() {
        effort.spend(4L * problem.objects);
        int needed = problem.agents - cap.mostSharingsAmong(known.items) - known.groups.length;
        return Math.max(needed, ungrouped() == 0 ? 0 : 1);
    }

    /**
     * Returns the next question about the groups, or {@link Decision#NONE} if the ungrouped may be the last one.
     *
     * @param pick chooses which of some agents to ask about
     */
    public long choose(LongToIntFunction pick) {
        int needed = groupsStillNeeded();
        if (!isForming() && needed <= 1) {
            return Decision.NONE;
        }
        if (needed == Long.bitCount(ungrouped())) {
            return Decision.closed(Decision.of(Claim.ALL_APART, 0, 0));
        }
        return !isForming() && Long.bitCount(joiners()) < known.size
                ? Decision.of(Claim.JOINS, known.size + 1, pick.applyAsInt(ungrouped()))
                : Decision.of(Claim.JOINS, known.size, pick.applyAsInt(joiners()));
    }

    private long joiners() {
        return ungrouped() & ~known.inLarger & ~known.forming & ~known.leftOut;
    }

    void setAside(int object) {
        int[] items = Arrays.stream(known.items).filter(item -> item != object).toArray();
        known = new Mark(items, known.groups, 1, 0, 0, 0);
    }

    void keepAllApart() {
        for (long rest = ungrouped(); rest != 0; rest &= rest - 1) {
            form(Long.lowestOneBit(rest));
        }
    }

    void join(int size, int agent, boolean denied) {
        if (size > known.size) {
            known = new Mark(known.items, known.groups, size, 0, 0, 0);
        }
        long forming = known.forming | (denied ? 0 : Agents.only(agent));
        long refused = denied ? symmetry.withMirrorImages(agent) : 0;
        if (Long.bitCount(forming) == size) {
            form(forming);
        } else if (forming == 0) {
            known = new Mark(known.items, known.groups, size, 0, 0, known.inLarger | refused);
        } else {
            known = new Mark(known.items, known.groups, size, forming, known.leftOut | refused, known.inLarger);
        }
    }

    private void form(long group) {
        long[] groups = Arrays.copyOf(known.groups, known.groups.length + 1);
        groups[known.groups.length] = group;
        known = new Mark(known.items, groups, known.size, 0, 0, known.inLarger);
    }

    @Override
    public void propagate() {
        if (!hasBegun()) {
            return;
        }
        if (mostGroupsLeft() < groupsStillNeeded()
                || fewestSharings() > cap.mostSharingsAmong(known.items)
                || !canBeLinked()) {
            graph.fail();
            return;
        }
        long alone = 0;
        for (long group : known.groups) {
            alone |= Agents.several(group) ? 0 : group;
        }
        effort.spend(8L * known.items.length);
        for (int item : known.items) {
            if (graph.must[item] != 0) {
                graph.forbid(item, ~partOf(Agents.first(graph.must[item])));
            }
            for (int group = 0; group < known.groups.length && graph.fewest[item] > 1; group++) {
                graph.forbid(item, Long.bitCount(known.groups[group]) < graph.fewest[item] ? known.groups[group] : 0);
            }
            graph.holdersAtMost(item, Math.max(1, Long.bitCount(graph.may[item] & ~alone)));
        }
    }

    private int fewestSharings() {
        long grouped = problem.everyone() & ~ungrouped();
        int sharings = Long.bitCount(grouped) - known.groups.length;
        for (int item : known.items) {
            sharings += (graph.may[item] & grouped) == 0 ? graph.fewest[item] - 1 : 0;
        }
        return sharings;
    }

    private int mostGroupsLeft() {
        if (isForming() && Long.bitCount(known.forming | joiners()) < known.size) {
            return 0;
        }
        int smallest = Long.bitCount(ungrouped() & ~known.inLarger) / known.size;
        return smallest + (Long.bitCount(ungrouped()) - smallest * known.size) / (known.size + 1);
    }

    /** Looks at the newest group, and at those who must have a partner. The older groups were looked at in their turn. */
    private boolean canBeLinked() {
        long newest = known.groups.length == 0 ? 0 : known.groups[known.groups.length - 1];
        long reached = Long.lowestOneBit(newest);
        long ungrouped = ungrouped();
        long lonely = known.size > 1 ? ungrouped : known.inLarger;
        for (long before = -1; reached != before; ) {
            before = reached;
            for (int item : known.items) {
                long sharers = graph.most[item] > 1 ? graph.may[item] : 0;
                reached |= (sharers & reached) != 0 ? sharers & newest : 0;
                lonely &= Agents.several(sharers & ungrouped) ? ~sharers : -1;
            }
        }
        return reached == newest && lonely == 0;
    }

    /** Two agents who are each a group alone can be exchanged, as can two of one group. */
    @Override
    public boolean treatsAgentsAlike(int agent, int other) {
        return (Agents.has(partOf(agent), other) || (partOf(agent) | partOf(other)) == (1L << agent | 1L << other))
                && (partOf(agent) == ungrouped()) == (partOf(other) == ungrouped())
                && Agents.areOnOneSide(known.forming, agent, other)
                && Agents.areOnOneSide(known.leftOut, agent, other)
                && Agents.areOnOneSide(known.inLarger, agent, other);
    }

    @Override
    public boolean treatsObjectsAlike(int object, int other) {
        return known.items.length == agreement.bySize.length
                || Arrays.stream(known.items)
                                .filter(item -> item == object || item == other)
                                .count()
                        != 1;
    }
}
