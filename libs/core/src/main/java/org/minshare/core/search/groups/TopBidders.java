package org.minshare.core.search.groups;

import org.minshare.core.problem.Problem;
import org.minshare.core.problem.RatioClasses;
import org.minshare.core.search.Decision;
import org.minshare.core.search.PartialGraph;
import org.minshare.core.search.rules.Symmetry;
import org.minshare.core.search.rules.WeightBounds;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.model.Instance;

/**
 * Branches on the weights: whether an agent is a top bidder for an object, whether or not they hold it.
 *
 * <p>It asks about the largest {@link RatioClasses ratio class}. Among agents who agree, that ties their weights
 * together at once, and so settles who may hold each object that they differ on. Between camps of twins it asks about
 * single objects, and each answer gives all objects on one side of that ratio to one camp.
 *
 * <p><b>No solution is lost</b> but for mirror images. An agent who is no top bidder holds nothing of the class, and
 * neither do the twins who have the same weight. Of twins who can still be exchanged, either the first is a top bidder, or
 * none is. A top bidder may as well count as a holder of the class's free objects, if only with a share of 0.
 * With no waste, a top bidder strictly outbids one who is not, and so does too for each object of the same sign on which
 * their ratio is at least as favourable. {@link WeightBounds} knows no strict bounds, so that is compared exactly here.
 */
public final class TopBidders implements Symmetry.OtherDecisions {
    /** Who is known to be a top bidder for the class, and who is known not to be. */
    record Mark(long top, long outbid) {}

    private static final int FEWEST_MEMBERS = 3;

    private final Problem problem;
    private final PartialGraph graph;
    private final WeightBounds weights;
    private final Symmetry symmetry;
    private int[] members = {};
    private Mark known = new Mark(0, 0);

    TopBidders(Problem problem, PartialGraph graph, WeightBounds weights, Symmetry symmetry) {
        this.problem = problem;
        this.graph = graph;
        this.weights = weights;
        this.symmetry = symmetry;
        for (int[] other : problem.ratioClasses().all()) {
            if (other.length >= Math.max(FEWEST_MEMBERS, members.length + 1)
                    && problem.sign[other[0]] != 0
                    && problem.judgesWaste()) {
                members = other;
            }
        }
    }

    Mark mark() {
        return known;
    }

    void undo(Mark mark) {
        known = mark;
    }

    /** Returns the next question about the class, or {@link Decision#NONE}. */
    public long choose() {
        long undecided = members.length == 0 ? 0 : problem.possibleHolders[members[0]] & ~known.top & ~known.outbid;
        return undecided == 0
                ? Decision.NONE
                : Decision.of(Decision.Claim.TOP_BIDDER, members[0], Agents.first(undecided));
    }

    /** Returns a question that settles which camp of twins the object goes to, or {@link Decision#NONE}. */
    public long chooseCamp(int object) {
        for (long rest = graph.must[object] == 0 ? graph.may[object] : 0; rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            if (problem.twins.tiedTo(agent) != 0 && !weights.seemsTopBidder(object, agent)) {
                return Decision.of(Decision.Claim.TOP_BIDDER, object, agent);
            }
        }
        return Decision.NONE;
    }

    void apply(int object, int agent, boolean denied) {
        if (members.length > 0 && object == members[0]) {
            applyToClass(agent, denied);
        } else if (denied) {
            graph.forbid(object, 1L << agent | problem.twins.tiedTo(agent));
        } else {
            weights.topBidderIsAmong(object, 1L << agent);
        }
    }

    private void applyToClass(int agent, boolean denied) {
        if (denied) {
            known = new Mark(known.top, known.outbid | symmetry.withMirrorImages(agent));
        } else {
            known = new Mark(known.top | 1L << agent, known.outbid);
            weights.topBidderIsAmong(members[0], 1L << agent);
        }
        for (int object : members) {
            graph.forbid(object, known.outbid);
            graph.require(object, problem.free[object] ? known.top : 0);
        }
        for (long rest = problem.logWaste == 0 ? known.outbid : 0; rest != 0; rest &= rest - 1) {
            for (long tops = denied ? known.top : Agents.only(agent); tops != 0; tops &= tops - 1) {
                forbidWhereOutbid(Agents.first(rest), Agents.first(tops));
            }
        }
    }

    private void forbidWhereOutbid(int outbid, int top) {
        int model = members[0];
        Instance instance = problem.instance;
        for (int object = 0; object < problem.objects; object++) {
            if (problem.sign[object] == problem.sign[model]
                    && Agents.has(graph.may[object], outbid)
                    && Agents.has(problem.bidders[object], top)) {
                double lead = logRatio(top, outbid, object) - logRatio(top, outbid, model);
                double order = Math.abs(lead) > Magnitudes.MARGIN
                        ? lead
                        : Magnitudes.compareProducts(
                                instance.value(top, object),
                                instance.value(outbid, model),
                                instance.value(top, model),
                                instance.value(outbid, object));
                graph.forbid(object, problem.sign[model] * order >= 0 ? Agents.only(outbid) : 0);
            }
        }
    }

    private double logRatio(int agent, int other, int object) {
        return problem.log[object * problem.agents + agent] - problem.log[object * problem.agents + other];
    }

    @Override
    public boolean treatsAgentsAlike(int agent, int other) {
        return Agents.areOnOneSide(known.top, agent, other) && Agents.areOnOneSide(known.outbid, agent, other);
    }
}
