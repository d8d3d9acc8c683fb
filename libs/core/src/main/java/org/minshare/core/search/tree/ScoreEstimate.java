package org.minshare.core.search.tree;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.minshare.core.problem.Goal;
import org.minshare.core.problem.Problem;
import org.minshare.core.problem.Score;
import org.minshare.core.search.rules.EquilibriumScreen;
import org.minshare.core.search.simplex.Relaxation;
import org.minshare.core.weights.Agents;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/**
 * Estimates the score of a graph that holds the relaxation's point, by solving the relaxation on that graph alone.
 * The estimate errs on the side of the worse score, so that the certified allocation bears it out.
 */
final class ScoreEstimate {
    private static final double MARGIN_PRECISION = 2e-6;
    private static final double BOUGHT_MARGIN = 5e-5;

    /** Estimates are whole multiples of this part of their scale. */
    private static final long GRAIN = 1_000_000;

    private static final Rational UNKNOWN_MARGIN = Rational.of(-2);

    /** Two margins are rarely farther apart than this. */
    static final double WIDEST_GAIN = 2;

    private static final int MOST_MARGIN_ROUNDS = 40;
    private static final int MOST_PAYMENT_ROUNDS = 12;

    /** Of all purses. It is more than the relaxation's own tolerance. */
    private static final double PAYMENT_PRECISION = 4e-9;

    private static final Rational MOST_OF_THE_WAY = Rational.of(15, 16);
    private static final double WORTHWHILE_MARGIN = 1e-3;

    private final Node node;
    private final Problem problem;

    ScoreEstimate(Node node) {
        this.node = node;
        problem = node.problem;
    }

    Score of(long[] holders, Rational cost, int sharings, Goal goal) {
        boolean balanced = problem.instance.tieBreak() == TieBreak.BALANCED;
        Rational maxPaid = goal.maxPaid() == null ? problem.purses.total : goal.maxPaid();
        Rational paid = problem.purses.minimised ? maxPaid : Rational.ZERO;
        if (!node.hasPoint() || !(balanced || problem.purses.minimised)) {
            return new Score(cost, paid, sharings, UNKNOWN_MARGIN);
        }
        if (problem.fairness.hasNegativeIncomes()) {
            double[] fixed = new EquilibriumScreen(problem, node.rows, node.effort).utilitiesOn(holders);
            double margin = fixed == null ? Double.NaN : lowestMargin(agent -> fixed[agent]);
            return new Score(cost, paid, sharings, Double.isNaN(margin) ? UNKNOWN_MARGIN : roundedDown(margin));
        }
        if (!problem.purses.any() && Arrays.stream(holders).noneMatch(Agents::several)) {
            return new Score(cost, paid, sharings, roundedDown(marginAtPoint()));
        }
        Relaxation.Mark mark = node.relaxation.mark();
        long[] may = node.graph.may.clone();
        double[] floors = node.rows.floor.clone();
        double mostPaid = node.rows.mostPaid;
        System.arraycopy(holders, 0, node.graph.may, 0, holders.length);

        boolean hasPoint = true;
        if (problem.purses.minimised) {
            hasPoint = payLeast();
            paid = hasPoint ? paid.min(inMoney(node.rows.mostPaid)) : paid;
        }
        Rational margin = balanced && hasPoint ? roundedDown(highestMargin(floors)) : UNKNOWN_MARGIN;

        System.arraycopy(may, 0, node.graph.may, 0, may.length);
        System.arraycopy(floors, 0, node.rows.floor, 0, floors.length);
        node.rows.mostPaid = mostPaid;
        node.relaxation.undo(mark);
        return new Score(cost, paid, sharings, margin);
    }

    /** Returns a goal most of the way from this one to the best that the relaxation allows; null if that gains little. */
    @Nullable
    Goal beyond(Goal goal) {
        Rational maxPaid = goal.maxPaid();
        Rational minMargin = goal.minMargin();
        Relaxation.Mark mark = node.relaxation.mark();
        Goal beyond = null;
        if (minMargin != null) {
            Rational gain = roundedDown(highestMargin(node.rows.floor.clone())).subtract(minMargin);
            if (gain.doubleValue() > WORTHWHILE_MARGIN) {
                beyond = new Goal(
                        goal.maxCost(), maxPaid, goal.maxSharings(), minMargin.add(gain.multiply(MOST_OF_THE_WAY)));
            }
        } else if (maxPaid != null && goal.maxSharings() == Goal.ANY_SHARINGS && payLeast()) {
            Rational gain = maxPaid.subtract(inMoney(node.rows.mostPaid));
            if (gain.compareTo(problem.purses.tolerance) > 0) {
                beyond = new Goal(
                        goal.maxCost(), maxPaid.subtract(gain.multiply(MOST_OF_THE_WAY)), goal.maxSharings(), null);
            }
        }
        node.rows.aimAt(goal);
        node.relaxation.undo(mark);
        return beyond;
    }

    /** Raises the cap on payments from 0 by what each refutation shows to be missing. Returns whether that ended. */
    private boolean payLeast() {
        node.rows.mostPaid = 0;
        for (int round = 0; round < MOST_PAYMENT_ROUNDS && node.rows.mostPaid <= 1; round++) {
            Relaxation.Outcome outcome = node.relaxation.solve();
            if (outcome != Relaxation.Outcome.REFUTED) {
                return outcome == Relaxation.Outcome.FEASIBLE;
            }
            node.rows.mostPaid += node.relaxation.shortfall(node.rows.paidRow) + PAYMENT_PRECISION;
        }
        return false;
    }

    private Rational inMoney(double part) {
        long billion = 1000 * GRAIN;
        return problem.purses.total.multiply(Rational.of((long) Math.ceil(part * billion), billion));
    }

    /** The relaxation must have a point. */
    private double highestMargin(double[] floors) {
        double atPoint = marginAtPoint();
        double reached = Math.max(atPoint, highestMargin(floors, atPoint, atPoint + WIDEST_GAIN));
        // The cap on payments is a little above the least, and that little buys some margin.
        return problem.purses.minimised && node.rows.mostPaid > 0 ? reached - BOUGHT_MARGIN : reached;
    }

    /**
     * Lowers a margin by what each refutation shows to be missing, until the relaxation reaches it. The rows are left at that
     * margin, above the floors given. Returns negative infinity if it would be below the least.
     */
    double highestMargin(double[] floors, double least, double most) {
        double tried = most;
        for (int round = 0; round < MOST_MARGIN_ROUNDS && tried >= least; round++) {
            for (long rest = problem.interested; rest != 0; rest &= rest - 1) {
                int agent = Agents.first(rest);
                node.rows.floor[agent] =
                        Math.max(floors[agent], problem.fairShare[agent] + tried * problem.perMargin[agent]);
            }
            Relaxation.Outcome outcome = node.relaxation.solve();
            if (outcome != Relaxation.Outcome.REFUTED) {
                return outcome == Relaxation.Outcome.FEASIBLE ? tried : Double.NEGATIVE_INFINITY;
            }
            double reliefPerMargin = 0;
            for (long rest = problem.interested; rest != 0; rest &= rest - 1) {
                int agent = Agents.first(rest);
                reliefPerMargin += problem.perMargin[agent] / node.relaxation.shortfall(agent * problem.agents + agent);
            }
            tried -= 1 / reliefPerMargin + MARGIN_PRECISION;
        }
        return Double.NEGATIVE_INFINITY;
    }

    private double marginAtPoint() {
        return lowestMargin(node.relaxation.point::utility);
    }

    private double lowestMargin(IntToDoubleFunction utility) {
        double margin = problem.interested == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (long rest = problem.interested; rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            double surplus = utility.applyAsDouble(agent) - problem.fairShare[agent];
            margin = Math.min(margin, surplus / problem.perMargin[agent]);
        }
        return margin;
    }

    private static Rational roundedDown(double margin) {
        return Rational.of((long) Math.floor(margin * GRAIN) - 1, GRAIN);
    }
}
