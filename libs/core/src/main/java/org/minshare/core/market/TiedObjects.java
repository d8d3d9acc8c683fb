package org.minshare.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

    /** Turns the amounts held into shares, with fewer sharings than there are holders. */
    void divide(Rational[][] shares) {
        Rational[] room = new Rational[held.length];
        Arrays.setAll(room, agent -> held[agent].divide(firstWeight));
        List<Integer> toCut = objects.stream().anyMatch(values::isDivisible) ? placeWhatFits(shares, room) : objects;
        int holder = 0;
        for (int object : toCut) {
            Rational left = size(object);
            while (!left.isZero()) {
                while (room[holder].isZero()) {
                    holder++;
                }
                Rational part = left.min(room[holder]);
                shares[holder][object] = part.divide(size(object));
                room[holder] = room[holder].subtract(part);
                left = left.subtract(part);
            }
        }
    }

    /**
     * Gives each object that is not divisible, largest first, to the holder with the most room if it fits there, so that
     * the cuts tend to fall on divisible objects. Returns the objects that are left, with the divisible ones last.
     */
    private List<Integer> placeWhatFits(Rational[][] shares, Rational[] room) {
        List<Integer> left = new ArrayList<>();
        Comparator<Integer> order =
                Comparator.comparing(values::isDivisible).thenComparing(this::size, Comparator.reverseOrder());
        for (int object : objects.stream().sorted(order).toList()) {
            int roomiest = 0;
            for (int agent = 1; agent < room.length; agent++) {
                roomiest = room[agent].compareTo(room[roomiest]) > 0 ? agent : roomiest;
            }
            if (values.isDivisible(object) || size(object).compareTo(room[roomiest]) > 0) {
                left.add(object);
            } else {
                shares[roomiest][object] = Rational.ONE;
                room[roomiest] = room[roomiest].subtract(size(object));
            }
        }
        return left;
    }

    private Rational size(int object) {
        return values.value(firstBidder, object).abs();
    }
}
