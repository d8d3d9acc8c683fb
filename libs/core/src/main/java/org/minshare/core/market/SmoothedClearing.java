package org.minshare.core.market;

import java.util.Arrays;
import org.minshare.core.Stop;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Rational;

/**
 * Estimates clearing weights in floating point. It is only a place to start: a poor estimate costs time, not accuracy.
 *
 * <p>It replaces each highest bid by a power mean of the bids, which is smooth and still convex, and follows the
 * minimum by Newton's method while the power grows. An agent who demands a utility gets an income of 1 on top, so the
 * estimate is Nash's bargaining solution, which spreads the gains of an improvement over everyone.
 */
final class SmoothedClearing {
    private static final double HIGHEST_POWER = 2e7;
    private static final double POWER_GROWTH = 4;
    private static final int STEPS_PER_POWER = 25;
    private static final int HALVINGS = 30;

    /** Incomes are held between this and its inverse, so that their products stay finite. */
    private static final double LARGEST_INCOME = 1e150;

    /** The most by which one step may lower a weight, as a fraction of it, so that it stays positive. */
    private static final double LONGEST_STEP = 0.9;

    /** In units of 1 / power: the Hessian describes the function only within a step of this length. */
    private static final double TRUST_RADIUS = 64;

    /** In units of 1 / power: a Newton step shorter than this means that the minimum is reached. */
    private static final double CONVERGED = 0.05;

    /** In units of 1 / power: the line search gives up at this fraction of its first step. */
    private static final double SHORTEST_STEP = 1e-3;

    /** A bid whose share would be below e to this power is left out. */
    private static final double NEGLIGIBLE = -25;

    /** Lowers the demanded utilities, so that the minimum exists even if someone can gain nothing. */
    private static final double CONCESSION = 1e-7;

    /** The function at one point, with its derivatives by relative changes of the weights. */
    private record Iterate(double[] logWeights, double height, double[] gradient, double[][] hessian) {}

    private final Valuation values;
    private final int agents;
    private final double[] logScales;
    private final double[] incomes;
    private final double[] utilities;

    SmoothedClearing(Valuation values, Demand[] demands) {
        this.values = values;
        agents = demands.length;
        logScales = new double[agents];
        incomes = new double[agents];
        utilities = new double[agents];
        boolean market = false;
        for (Demand demand : demands) {
            market |= !demand.income().isZero();
        }
        for (int agent = 0; agent < agents; agent++) {
            logScales[agent] = logScale(agent);
            Rational utility = demands[agent].utility();
            double relative = utility.signum() * StrictMath.exp(Magnitudes.log(utility) - logScales[agent]);
            boolean spends = !demands[agent].income().isZero();
            incomes[agent] = spends
                    ? Math.min(
                            LARGEST_INCOME,
                            Math.max(1 / LARGEST_INCOME, demands[agent].income().doubleValue()))
                    : 1;
            utilities[agent] = spends ? 0 : market ? -1 : Math.max(-2, relative) - CONCESSION;
        }
    }

    Rational[] weights(Stop stop) {
        double[] logWeights = new double[agents];
        for (int agent = 0; agent < agents; agent++) {
            logWeights[agent] = StrictMath.log(incomes[agent]);
        }
        for (double power = 2; power < HIGHEST_POWER; power *= POWER_GROWTH) {
            logWeights = minimise(logWeights, power, stop);
        }
        Rational[] weights = new Rational[agents];
        for (int agent = 0; agent < agents; agent++) {
            weights[agent] = Magnitudes.exp(logWeights[agent] - logScales[agent]);
        }
        return weights;
    }

    private double[] minimise(double[] start, double power, Stop stop) {
        Iterate point = evaluate(start, power);
        for (int step = 0; step < STEPS_PER_POWER; step++) {
            double[] direction = newtonDirection(point);
            double longest = 0;
            for (double change : direction) {
                longest = Math.max(longest, Math.abs(change));
            }
            if (!Double.isFinite(longest) || longest * power < CONVERGED) {
                break;
            }
            double length = Math.min(1, Math.min(LONGEST_STEP, TRUST_RADIUS / power) / longest);
            Iterate lower = descend(point, direction, length, power, stop);
            if (lower.height() >= point.height()) {
                break;
            }
            point = lower;
        }
        return point.logWeights();
    }

    private Iterate descend(Iterate from, double[] direction, double firstLength, double power, Stop stop) {
        double length = firstLength;
        for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
            stop.check();
            double[] logWeights = from.logWeights().clone();
            for (int agent = 0; agent < agents; agent++) {
                logWeights[agent] += StrictMath.log1p(length * direction[agent]);
            }
            Iterate trial = evaluate(logWeights, power);
            if (trial.height() < from.height()) {
                return trial;
            }
            if (length * power < SHORTEST_STEP * firstLength) {
                break;
            }
        }
        return from;
    }

    private Iterate evaluate(double[] logWeights, double power) {
        double height = 0;
        double[] gradient = new double[agents];
        double[][] hessian = new double[agents][agents];
        for (int agent = 0; agent < agents; agent++) {
            double cost = StrictMath.exp(logWeights[agent]) * utilities[agent];
            height -= cost + incomes[agent] * logWeights[agent];
            gradient[agent] = -cost - incomes[agent];
            hessian[agent][agent] = incomes[agent];
        }
        int[] bidders = new int[agents];
        double[] shares = new double[agents];
        for (int object = 0; object < values.objectCount(); object++) {
            int sign = values.sign(object);
            if (sign == 0) {
                continue;
            }
            double top = Double.NEGATIVE_INFINITY;
            for (long rest = values.takers(object); rest != 0; rest &= rest - 1) {
                top = Math.max(top, bid(logWeights, Agents.first(rest), object));
            }
            int count = 0;
            double total = 0;
            for (long rest = values.takers(object); rest != 0; rest &= rest - 1) {
                double lag = power * (bid(logWeights, Agents.first(rest), object) - top);
                if (lag > NEGLIGIBLE) {
                    bidders[count] = Agents.first(rest);
                    shares[count] = lag == 0 ? 1 : StrictMath.exp(lag);
                    total += shares[count++];
                }
            }
            double price = StrictMath.exp(sign * (count == 1 ? top : top + StrictMath.log(total) / power));
            height += sign * price;
            for (int k = 0; k < count; k++) {
                gradient[bidders[k]] += sign * price * shares[k] / total;
                double stiffness = price * (power - sign) * shares[k] / (total * total);
                double[] row = hessian[bidders[k]];
                row[bidders[k]] += stiffness * (total - shares[k]);
                for (int other = 0; other < k; other++) {
                    row[bidders[other]] -= stiffness * shares[other];
                }
            }
        }
        return new Iterate(logWeights, height, gradient, hessian);
    }

    /** Returns the logarithm of the bid, negated for a bad so that more is always better. */
    private double bid(double[] logWeights, int agent, int object) {
        return values.sign(object) * (logWeights[agent] - logScales[agent] + values.log(agent, object));
    }

    /** Eliminates without pivoting, as the matrix is diagonally dominant. Only its lower triangle is filled in. */
    private double[] newtonDirection(Iterate point) {
        double[][] matrix = new double[agents][];
        Arrays.setAll(matrix, row -> point.hessian()[row].clone());
        double[] direction = point.gradient().clone();
        for (int pivot = agents - 1; pivot > 0; pivot--) {
            for (int row = 0; row < pivot; row++) {
                double factor = matrix[pivot][row] / matrix[pivot][pivot];
                direction[row] -= factor * direction[pivot];
                for (int column = 0; column <= row; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
        for (int row = 0; row < agents; row++) {
            for (int column = 0; column < row; column++) {
                direction[row] += matrix[row][column] * direction[column];
            }
            direction[row] /= -matrix[row][row];
        }
        return direction;
    }

    /** Returns the logarithm of the total size of what the agent might hold, or 0 if that is nothing. */
    private double logScale(int agent) {
        double largest = Double.NEGATIVE_INFINITY;
        double total = 0;
        for (int object = 0; object < values.objectCount(); object++) {
            if (values.sign(object) != 0 && Agents.has(values.takers(object), agent)) {
                double log = values.log(agent, object);
                total = log > largest
                        ? total * StrictMath.exp(largest - log) + 1
                        : total + StrictMath.exp(log - largest);
                largest = Math.max(largest, log);
            }
        }
        return total == 0 ? 0 : largest + StrictMath.log(total);
    }
}
