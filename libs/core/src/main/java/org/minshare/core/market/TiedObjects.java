package org.minshare.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.core.weights.Agents;
import org.minshare.core.weights.Valuation;
import org.minshare.model.Rational;

/**
 * The goods, or the bads, on which the same agents tie for the highest bid. To those agents they are
 * interchangeable, so only the total price that each agent holds is kept until {@link #divide}.
 */
final class TiedObjects {
    private final Valuation values;
    private final long bidders;
    private final boolean good;
    private final int firstBidder;
    private final Rational firstWeight;
    private final List<Integer> objects = new ArrayList<>();
    private final Rational[] held;
    private long holders;

    TiedObjects(Valuation values, long bidders, boolean good, Rational[] weights) {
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

    void giveToFirstBidder() {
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

    /** Returns the agents who can lose money through these objects, by giving up a good or taking over a bad. */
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
