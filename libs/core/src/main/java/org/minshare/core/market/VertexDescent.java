package org.minshare.core.market;

import org.jspecify.annotations.Nullable;
import org.minshare.core.Stop;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Magnitudes;
import org.minshare.core.weights.Valuation;
import org.minshare.core.weights.WeightLimits;
import org.minshare.model.Rational;

/**
 * Moves the weights to a vertex of the function that {@link Clearing} minimises, while every object stays with one of
 * its highest bidders.
 *
 * <p>Agents form blocks, at first of one each. A block that holds too little raises its weights together, and one that
 * holds too much lowers them. It stops when it holds what it demands, or when an agent with no income is down to their
 * least weight. If it ties with another block before that, the two merge. The result is fixed by the ties alone, which
 * keeps the fractions short.
 */
final class VertexDescent {
    /** Agents whose weights keep their ratios. The cost is that of what they hold, less the utilities they demand. */
    private record Block(long agents, Rational cost, Rational income) {}

    /** How far a block can move, as a factor of 1 or more, before it ties with the rival. */
    private record Tie(Rational room, int rival) {}

    private final Demand[] demands;
    private final Rational[] least;
    private final Rational[] weights;
    private final double[] logWeights;
    private final WeightLimits limits;
    private final Block[] blocks;

    /** Prepares to change the weights in place. */
    VertexDescent(Valuation values, Demand[] demands, Rational[] least, Rational[] weights) {
        this.demands = demands;
        this.least = least;
        this.weights = weights;
        logWeights = new double[weights.length];
        blocks = new Block[weights.length];
        Rational[] surplus = new Rational[weights.length];
        for (int agent = 0; agent < weights.length; agent++) {
            surplus[agent] = demands[agent].utility().negate();
        }
        long[] holders = new Bids(values, weights).winners();
        for (int object = 0; object < holders.length; object++) {
            int holder = Agents.first(holders[object]);
            holders[object] = Agents.only(holder);
            surplus[holder] = surplus[holder].add(values.value(holder, object));
        }
        limits = new WeightLimits(values, holders);
        for (int agent = 0; agent < weights.length; agent++) {
            logWeights[agent] = Magnitudes.log(weights[agent]);
            blocks[agent] =
                    new Block(Agents.only(agent), surplus[agent].multiply(weights[agent]), demands[agent].income());
        }
    }

    void run(Stop stop) {
        for (int agent = 0; agent < weights.length; agent++) {
            boolean moving = !Agents.several(blocks[agent].agents());
            while (moving) {
                stop.check();
                moving = move(blocks[agent]);
            }
        }
    }

    /** Moves the block until it stops or merges, and says whether it merged. */
    private boolean move(Block block) {
        boolean up = block.cost().compareTo(block.income()) < 0;
        Rational balance = distanceToBalance(block, up);
        Tie tie = Rational.ONE.equals(balance) ? null : nearestTie(block.agents(), up);
        if (tie == null || (balance != null && balance.compareTo(tie.room()) <= 0)) {
            if (balance == null) {
                throw new IllegalStateException("the demands can't be met");
            }
            store(scale(block, balance, up));
            return false;
        }
        Block moved = scale(block, tie.room(), up);
        Block other = blocks[tie.rival()];
        store(new Block(
                moved.agents() | other.agents(),
                moved.cost().add(other.cost()),
                moved.income().add(other.income())));
        return true;
    }

    /** Returns the factor, 1 or more, by which the block can move before it stops, or null if only a tie can stop the block. */
    private @Nullable Rational distanceToBalance(Block block, boolean up) {
        if (up) {
            return block.cost().signum() > 0 ? block.income().divide(block.cost()) : null;
        }
        Rational nearest = block.income().isZero() ? null : block.cost().divide(block.income());
        for (long rest = block.agents(); rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            if (demands[agent].income().isZero()) {
                Rational room = weights[agent].divide(least[agent]);
                nearest = nearest == null ? room : nearest.min(room);
            }
        }
        return nearest;
    }

    private @Nullable Tie nearestTie(long agents, boolean up) {
        double nearestLog = Double.POSITIVE_INFINITY;
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights.length; to++) {
                if (blocksTheWay(agents, up, from, to)) {
                    nearestLog = Math.min(nearestLog, logRoom(from, to));
                }
            }
        }
        Tie nearest = null;
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights.length; to++) {
                if (blocksTheWay(agents, up, from, to) && logRoom(from, to) <= nearestLog + Magnitudes.MARGIN) {
                    Rational room = limits.limit(from, to).multiply(weights[from].divide(weights[to]));
                    if (nearest == null || room.compareTo(nearest.room()) < 0) {
                        nearest = new Tie(room, up ? from : to);
                    }
                    if (room.equals(Rational.ONE)) {
                        return nearest;
                    }
                }
            }
        }
        return nearest;
    }

    private boolean blocksTheWay(long agents, boolean up, int from, int to) {
        return Agents.has(agents, to) == up && Agents.has(agents, from) != up && limits.exists(from, to);
    }

    private double logRoom(int from, int to) {
        return limits.log(from, to) + logWeights[from] - logWeights[to];
    }

    private Block scale(Block block, Rational distance, boolean up) {
        if (distance.equals(Rational.ONE)) {
            return block;
        }
        Rational factor = up ? distance : Rational.ONE.divide(distance);
        for (long rest = block.agents(); rest != 0; rest &= rest - 1) {
            int agent = Agents.first(rest);
            weights[agent] = weights[agent].multiply(factor);
            logWeights[agent] = Magnitudes.log(weights[agent]);
        }
        return new Block(block.agents(), block.cost().multiply(factor), block.income());
    }

    private void store(Block block) {
        for (long rest = block.agents(); rest != 0; rest &= rest - 1) {
            blocks[Agents.first(rest)] = block;
        }
    }
}
