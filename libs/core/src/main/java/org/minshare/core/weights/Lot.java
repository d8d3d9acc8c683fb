package org.minshare.core.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.model.Rational;

/**
 * The goods, or the bads, on which the same agents tie for the highest bid. To those agents they are one divisible
 * heap, measured in money.
 */
final class Lot {
    private final Valuation values;
    private final long bidders;
    private final boolean good;
    private final int firstBidder;
    private final Rational firstWeight;
    private final List<Integer> objects = new ArrayList<>();
    private final Rational[] held;
    private long holders;

    Lot(Valuation values, long bidders, boolean good, Rational[] weights) {
        this.values = values;
        this.bidders = bidders;
        this.good = good;
        firstBidder = Agents.first(bidders);
        firstWeight = weights[firstBidder];
        held = new Rational[weights.length];
        Arrays.fill(held, Rational.ZERO);
    }

    void add(int object) {
        objects.add(object);
    }

    /** Gives the whole lot to its first bidder. */
    void open() {
        Rational size = Rational.ZERO;
        for (int object : objects) {
            size = size.add(values.value(firstBidder, object));
        }
        held[firstBidder] = size.abs().multiply(firstWeight);
        holders = Agents.only(firstBidder);
    }

    long holders() {
        return holders;
    }

    /** Returns the agents who can lose money through this lot, by giving up a good or taking over a bad. */
    long payers() {
        return good ? holders : bidders;
    }

    /** Returns the agents who can gain what the payers lose. */
    long payees() {
        return good ? bidders : holders;
    }

    /** Returns the most that can pass from one agent to another. */
    Rational capacity(int from, int to) {
        return Agents.has(payers(), from) && Agents.has(payees(), to) ? held[good ? from : to] : Rational.ZERO;
    }

    void pass(int from, int to, Rational money) {
        int giver = good ? from : to;
        int taker = good ? to : from;
        held[giver] = held[giver].subtract(money);
        held[taker] = held[taker].add(money);
        holders |= Agents.only(taker);
        if (held[giver].isZero()) {
            holders &= ~Agents.only(giver);
        }
    }

    /** Lays the objects end to end and cuts the row among the holders, which shares at most one object per cut. */
    void divide(Rational[][] shares) {
        long waiting = holders;
        Rational cut = length(Agents.first(waiting));
        Rational position = Rational.ZERO;
        for (int object : objects) {
            Rational size = values.value(firstBidder, object).abs();
            Rational end = position.add(size);
            Rational left = Rational.ONE;
            while (cut.compareTo(end) < 0) {
                Rational share = cut.subtract(position).divide(size);
                shares[Agents.first(waiting)][object] = share;
                left = left.subtract(share);
                position = cut;
                waiting &= waiting - 1;
                cut = cut.add(length(Agents.first(waiting)));
            }
            shares[Agents.first(waiting)][object] = left;
            position = end;
        }
    }

    private Rational length(int holder) {
        return held[holder].divide(firstWeight);
    }
}
