package org.minshare.core.search.groups;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Agreement;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.Decision;
import org.minshare.core.search.Effort;
import org.minshare.core.search.GroupBound;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.Rows;
import org.minshare.core.search.rules.ShareCaps;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.core.weights.Agents;

/**
 * Bounds how much each group takes. An agent's <i>amount</i> adds up their shares of the {@link Grouping items}, each at its
 * {@link Agreement#amount}, and a group's is the sum of its members'. The bounds of the formed groups are rows of the relaxation.
 *
 * <p><b>No solution is lost.</b> It narrows in five ways:
 *
 * <ul>
 *   <li>It drops the amounts that the relaxation refutes. Every solution is a point of the relaxation.
 *   <li>It caps an agent's share of an item. That share's amount is the agent's whole amount less that of their other
 *       shares. Those are the items that only they may hold, and at best all others of the opposite sign. {@link ShareCaps}
 *       turns the caps into holders.
 *   <li>If each item is the same amount to all members who may hold it, the group's amount is a sum of whole items, since no
 *       item leaves a group. So it is that of the items which the group is known to have, plus a multiple of the others'
 *       common divisor, and the bounds are rounded inward to such amounts. {@link TwoCamps} may leave fewer.
 *   <li>Where the relaxation's point lies between two such amounts, it branches: at most the lower, or at least the higher.
 *   <li>It branches in the same way on a group's number of items, which is whole because no item leaves a group.
 * </ul>
 *
 * <p><b>Cost:</b> a few solves of the relaxation for each bound.
 */
public final class GroupAmounts implements Symmetry.OtherDecisions {
    /**
     * What is known. Its arrays never change.
     *
     * @param bounds by formed group
     * @param decided by formed group, what branching alone has said
     * @param counts by formed group, what branching has said of its number of items
     * @param ofEach by agent, as of when no group was formed; empty if that was not asked
     */
    record Mark(GroupBound[] bounds, Range[] decided, GroupBound[] counts, GroupBound[] ofEach) {}

    /** Each refutation moves a bound to where that argument ends, so a few reach the true one. */
    private static final int MOST_ROUNDS = 8;

    /** A bound is tried this part of all amounts inside, which is more than the relaxation's tolerance. */
    private static final double PRECISION = 4e-9;

    /** Branching on an amount pays only where it has few values left, and these are a noticeable part of the whole apart. */
    private static final int MOST_STEPS_TO_BRANCH = 12;

    private static final double SMALLEST_GAP = 1e-4;

    /** A decision's number is the amount plus this, so that it is positive. */
    private static final long OFFSET = 1L << 40;

    private final Problem problem;
    private final Agreement agreement;
    private final Grouping grouping;
    private final PartialGraph graph;
    private final Rows rows;
    private final Relaxation relaxation;
    private final Effort effort;
    private final @Nullable TwoCamps camps;

    private Mark known = new Mark(new GroupBound[0], new Range[0], new GroupBound[0], new GroupBound[0]);
    private int[] measured = {};

    /** The most that all amounts together can be in size. */
    private long size;

    GroupAmounts(
            Problem problem, Grouping grouping, PartialGraph graph, Rows rows, Relaxation relaxation, Effort effort) {
        this.problem = problem;
        this.grouping = grouping;
        this.graph = graph;
        this.rows = rows;
        this.relaxation = relaxation;
        this.effort = effort;
        agreement = requireNonNull(problem.agreement);
        camps = TwoCamps.of(problem);
    }

    Mark mark() {
        return known;
    }

    void undo(Mark mark) {
        known = mark;
        rows.groups = mark.bounds;
        rows.counts = mark.counts;
    }

    GroupBound[] bounds() {
        return known.bounds;
    }

    GroupBound[] ofEach() {
        return known.ofEach;
    }

    /** Forgets what was measured in other items. */
    void forgetEach() {
        undo(new Mark(known.bounds, known.decided, known.counts, new GroupBound[0]));
    }

    /** Gives each newly formed group its rows. */
    void addGroups() {
        long[] groups = grouping.groups();
        GroupBound[] bounds = Arrays.copyOf(known.bounds, groups.length);
        Range[] decided = Arrays.copyOf(known.decided, groups.length);
        GroupBound[] counts = Arrays.copyOf(known.counts, groups.length);
        for (int group = known.bounds.length; group < groups.length; group++) {
            counts[group] = new GroupBound(groups[group], 0, problem.objects);
            bounds[group] = boundOf(groups[group]);
            decided[group] = new Range(-size, size);
        }
        undo(new Mark(bounds, decided, counts, known.ofEach));
    }

    /** Bounds the amount of these agents without asking the relaxation. */
    GroupBound boundOf(long members) {
        measure();
        double least = 0;
        double most = 0;
        for (long rest = members; rest != 0; rest &= rest - 1) {
            least += known.ofEach.length == 0 ? -size : known.ofEach[Agents.first(rest)].least();
            most += known.ofEach.length == 0 ? size : known.ofEach[Agents.first(rest)].most();
        }
        return new GroupBound(members, least, most).within((double) -size, (double) size);
    }

    /** The items change only while no group is formed, so no row ever changes its meaning. */
    private void measure() {
        if (measured != grouping.items()) {
            measured = grouping.items();
            size = Math.max(
                    1, Arrays.stream(measured).mapToLong(agreement::size).sum());
            double[][] parts = new double[2 * problem.agents][problem.objectsAndPurses];
            for (int agent = 0; agent < problem.agents; agent++) {
                for (int item : measured) {
                    parts[agent][item] = (double) agreement.amount(agent, item) / size;
                    parts[problem.agents + agent][item] = 1.0 / problem.objects;
                }
            }
            effort.spend(2L * problem.value.length);
            rows.measureAmounts(parts, (double) size);
        }
    }

    /** Bounds each agent's amount, or fails the node. */
    void askAboutEach(Symmetry symmetry) {
        GroupBound[] each = new GroupBound[problem.agents];
        for (int agent = 0; agent < each.length; agent++) {
            int image = Agents.first(symmetry.withMirrorImages(agent));
            GroupBound bound =
                    image < agent ? each[image] : ask(with(known.bounds, boundOf(1L << agent)), known.bounds.length);
            each[agent] = new GroupBound(1L << agent, bound.least(), bound.most());
            if (bound.isEmpty()) {
                graph.fail();
                return;
            }
        }
        undo(new Mark(known.bounds, known.decided, known.counts, each));
        capShares(each);
    }

    /** A share of an item is at most what the agent can take beside their own items and those of the other sign. */
    private void capShares(GroupBound[] each) {
        double[] gainsAtMost = new double[each.length];
        double[] lossesAtMost = new double[each.length];
        for (int agent = 0; agent < each.length; agent++) {
            gainsAtMost[agent] = each[agent].most();
            lossesAtMost[agent] = -each[agent].least();
            for (int item : measured) {
                long amount = Agents.has(graph.may[item], agent) ? agreement.amount(agent, item) : 0;
                boolean isOwn = !Agents.several(graph.may[item]);
                gainsAtMost[agent] -= (double) (isOwn ? amount : Math.min(0, amount));
                lossesAtMost[agent] += (double) (isOwn ? amount : Math.max(0, amount));
            }
        }
        effort.spend(8L * problem.value.length);
        double[] caps = new double[each.length];
        for (int item : measured) {
            boolean anyCap = false;
            for (int agent = 0; agent < each.length; agent++) {
                long amount = agreement.amount(agent, item);
                double room = (amount > 0 ? gainsAtMost[agent] : lossesAtMost[agent]) + Problem.SAFETY * size;
                caps[agent] = room >= Math.abs(amount) ? 1 : Math.max(0, room) / Math.max(1, Math.abs(amount));
                anyCap |= caps[agent] < 1;
            }
            if (anyCap && !graph.failed() && Agents.several(graph.may[item])) {
                ShareCaps.enforce(graph, item, caps);
            }
        }
    }

    /** Returns the agents whose amount no whole items come to, so that each holds a shared one. */
    long whoMustShare() {
        long agents = 0;
        for (GroupBound each : known.ofEach) {
            agents |= rounded(each).isEmpty() ? each.members() : 0;
        }
        return agents;
    }

    /** Returns the one of these agents whose least amount is farthest from the others'. */
    public int leastTypical(long agents) {
        double mean = 0;
        for (long rest = known.ofEach.length == 0 ? 0 : agents; rest != 0; rest &= rest - 1) {
            mean += known.ofEach[Agents.first(rest)].least() / Long.bitCount(agents);
        }
        int chosen = Agents.first(agents);
        for (long rest = known.ofEach.length == 0 ? 0 : agents; rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            chosen = Math.abs(known.ofEach[agent].least() - mean) > Math.abs(known.ofEach[chosen].least() - mean) + 1
                    ? agent
                    : chosen;
        }
        return chosen;
    }

    static GroupBound[] with(GroupBound[] bounds, GroupBound last) {
        GroupBound[] all = Arrays.copyOf(bounds, bounds.length + 1);
        all[bounds.length] = last;
        return all;
    }

    /** Rounds the bounds of the formed groups, or fails the node. */
    void roundGroups() {
        for (int group = 0; group < known.bounds.length && !graph.failed(); group++) {
            narrow(group, rounded(known.bounds[group]));
        }
    }

    /** Narrows the bounds of the formed groups by the relaxation too. */
    void askAboutGroups() {
        roundGroups();
        for (int group = 0; group < known.bounds.length && !graph.failed(); group++) {
            if (known.bounds[group].least() < known.bounds[group].most()) {
                narrow(group, rounded(ask(known.bounds, group)));
            }
        }
    }

    private void narrow(int group, GroupBound bound) {
        GroupBound[] bounds = known.bounds.clone();
        bounds[group] = bound;
        undo(new Mark(bounds, known.decided, known.counts, known.ofEach));
        if (bound.isEmpty()) {
            graph.fail();
        }
    }

    /** Narrows one of these bounds by the relaxation, supposing them all. They must begin with the formed groups'. */
    GroupBound ask(GroupBound[] supposed, int group) {
        Relaxation.Mark start = relaxation.mark();
        rows.groups = supposed.clone();
        GroupBound bound = supposed[group];
        double inside = 0.25 + PRECISION * size;
        for (int side : new int[] {1, -1}) {
            for (int round = 0; round < MOST_ROUNDS && !bound.isEmpty(); round++) {
                GroupBound tried = side > 0
                        ? bound.within(bound.most() - inside, bound.most())
                        : bound.within(bound.least(), bound.least() + inside);
                rows.groups[group] = tried;
                if (relaxation.solve() != Relaxation.Outcome.REFUTED) {
                    break;
                }
                double excess = Math.min(4, relaxation.shortfall(rows.rowOfGroup(group, side))) * size;
                bound = side > 0
                        ? bound.within(bound.least(), Math.nextDown(tried.least() - excess))
                        : bound.within(Math.nextUp(tried.most() + excess), bound.most());
            }
        }
        rows.groups = known.bounds;
        relaxation.undo(start);
        return bound;
    }

    private GroupBound rounded(GroupBound bound) {
        Steps steps = stepsOf(bound.members());
        if (steps == null || bound.isEmpty()) {
            return bound;
        }
        Range range = Range.between(bound.least(), bound.most()).roundedTo(steps.base(), steps.grain());
        return bound.within((double) range.least(), (double) range.most());
    }

    /** Returns null if it matters which member holds an item. The ungrouped count as one group. */
    private @Nullable Steps stepsOf(long group) {
        Steps steps = ofWholeItems(group);
        if (camps == null || steps == null || !holdsOnlyItems(group)) {
            return steps;
        }
        for (long rest = camps.opposedTo(group); rest != 0; rest &= rest - 1) {
            long other = grouping.partOf(Agents.first(rest));
            if (camps.opposedTo(other) != 0 && holdsOnlyItems(other)) {
                effort.spend(30L * problem.objects);
                return camps.thin(graph, group, steps, other, requireNonNull(ofWholeItems(other)));
            }
        }
        return steps;
    }

    private boolean holdsOnlyItems(long group) {
        int others = 0;
        for (int object = 0; object < problem.objects; object++) {
            others += (graph.may[object] & group) != 0 ? 1 : 0;
        }
        for (int item : measured) {
            others -= (graph.may[item] & group) != 0 ? 1 : 0;
        }
        return others == 0;
    }

    private @Nullable Steps ofWholeItems(long group) {
        long base = 0;
        long grain = 0;
        effort.spend(8L * measured.length);
        for (int item : measured) {
            long inside = graph.may[item] & group;
            if (inside != 0) {
                if (!agreement.isOneAmount(item, inside)) {
                    return null;
                }
                long amount = agreement.amount(Agents.first(inside), item);
                base += inside == graph.may[item] ? amount : 0;
                grain = inside == graph.may[item] ? grain : Range.greatestCommonDivisor(grain, amount);
            }
        }
        return new Steps(base, grain);
    }

    /** Returns a question that cuts the relaxation's point off, or {@link Decision#NONE}. It must have just been solved. */
    public long choose() {
        for (int group = 0; group < known.bounds.length && size < OFFSET; group++) {
            GroupBound bound = known.bounds[group];
            Steps steps = bound.least() < bound.most() ? stepsOf(bound.members()) : null;
            if (steps == null || steps.grain() < SMALLEST_GAP * size) {
                continue;
            }
            double position = (relaxation.point.amount(bound.members()) * size - steps.base()) / steps.grain();
            long below = steps.base() + (long) Math.floor(position) * steps.grain();
            boolean isWorthAsking = bound.most() - bound.least() <= MOST_STEPS_TO_BRANCH * steps.grain()
                    && Math.abs(position - Math.rint(position)) > 1e-3;
            // Between two camps one amount settles all the others, and the packer needs them exactly.
            if (!steps.equals(ofWholeItems(bound.members()))) {
                below = Math.max((long) bound.least(), Math.min(below, (long) bound.most() - steps.grain()));
                isWorthAsking = true;
            }
            if (isWorthAsking && below < bound.most() && below + steps.grain() > bound.least()) {
                long decision = Decision.of(Decision.Claim.AMOUNT_AT_MOST, group, OFFSET + Math.max(below, -size));
                long nearest = steps.base() + Math.round(position) * steps.grain();
                return nearest <= below ? decision : Decision.opposite(decision);
            }
        }
        return Decision.NONE;
    }

    /** Returns a question that cuts off a point at which a group holds no whole number of items, or {@link Decision#NONE}. */
    public long chooseCount() {
        for (int group = 0; group < known.counts.length; group++) {
            double items = relaxation.point.items(known.counts[group].members());
            if (Math.abs(items - Math.rint(items)) > 1e-3) {
                long decision = Decision.of(Decision.Claim.ITEMS_AT_MOST, group, (long) items);
                return Math.rint(items) < items ? decision : Decision.opposite(decision);
            }
        }
        return Decision.NONE;
    }

    void limitItems(int group, int most, boolean denied) {
        GroupBound[] counts = known.counts.clone();
        counts[group] = denied ? counts[group].within(most + 1, problem.objects) : counts[group].within(0, most);
        undo(new Mark(known.bounds, known.decided, counts, known.ofEach));
    }

    /** The question is asked only of a group whose amount is a whole number. */
    void apply(int group, long number, boolean denied) {
        Range[] decided = known.decided.clone();
        decided[group] = denied
                ? decided[group].within(number - OFFSET + 1, size)
                : decided[group].within(-size, number - OFFSET);
        known = new Mark(known.bounds, decided, known.counts, known.ofEach);
        narrow(group, rounded(known.bounds[group].within((double) decided[group].least(), (double)
                decided[group].most())));
    }

    @Override
    public boolean treatsAgentsAlike(int agent, int other) {
        int first = -1;
        for (int group = 0; group < known.bounds.length; group++) {
            if ((known.bounds[group].members() & (1L << agent | 1L << other)) != 0) {
                if (first >= 0) {
                    return known.decided[first].least() == known.decided[group].least()
                            && known.decided[first].most() == known.decided[group].most()
                            && known.counts[first].least() == known.counts[group].least()
                            && known.counts[first].most() == known.counts[group].most();
                }
                first = group;
            }
        }
        return true;
    }
}
