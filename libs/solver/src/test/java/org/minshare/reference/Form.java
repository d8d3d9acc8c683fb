package org.minshare.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * A constant plus a multiple of each share and, where payments are allowed, of what each agent receives and of what
 * each pays. Those two are separate variables so that both can be at least 0.
 */
record Form(Rational[][] shares, Rational[] received, Rational[] paid, Rational constant) {
    static Form constant(Instance instance, Rational constant) {
        Rational[][] shares = new Rational[instance.agentCount()][];
        Arrays.setAll(shares, agent -> zeros(instance.objectCount()));
        int payers = instance.allowsPayments() ? instance.agentCount() : 0;
        return new Form(shares, zeros(payers), zeros(payers), constant);
    }

    void add(int agent, int object, Rational coefficient) {
        shares[agent][object] = shares[agent][object].add(coefficient);
    }

    /** Adds a multiple of what the agent receives less what they pay. */
    void addPayment(int agent, Rational coefficient) {
        if (received.length > 0) {
            received[agent] = received[agent].add(coefficient);
            paid[agent] = paid[agent].subtract(coefficient);
        }
    }

    Form plus(Rational more) {
        return new Form(shares, received, paid, constant.add(more));
    }

    Rational at(Division division) {
        Rational sum = constant;
        for (int agent = 0; agent < shares.length; agent++) {
            for (int object = 0; object < shares[agent].length; object++) {
                sum = sum.add(
                        shares[agent][object].multiply(division.allocation().share(agent, object)));
            }
        }
        for (int agent = 0; agent < received.length; agent++) {
            Rational payment = division.payments().get(agent);
            sum = sum.add((payment.signum() > 0 ? received : paid)[agent].multiply(payment.abs()));
        }
        return sum;
    }

    /** Says whether the form is below 0 even if each object goes whole to whichever holder suits the form best. */
    boolean isAlwaysNegativeOn(List<List<Integer>> graph) {
        Rational sum = constant;
        for (int object = 0; object < graph.size(); object++) {
            Rational best = shares[graph.get(object).get(0)][object];
            for (int holder : graph.get(object)) {
                best = best.max(shares[holder][object]);
            }
            sum = sum.add(best);
        }
        return sum.signum() < 0 && Arrays.stream(received).allMatch(Rational::isZero);
    }

    /**
     * Writes the form over a graph's free shares, which are those of each object's holders after the first, over the
     * payments, and over one more variable of either sign with the given coefficient. The constant comes last.
     */
    Rational[] on(List<List<Integer>> graph, Rational extra) {
        List<Rational> row = new ArrayList<>();
        Rational sum = constant;
        for (int object = 0; object < graph.size(); object++) {
            List<Integer> holders = graph.get(object);
            Rational first = shares[holders.get(0)][object];
            sum = sum.add(first);
            for (int holder : holders.subList(1, holders.size())) {
                row.add(shares[holder][object].subtract(first));
            }
        }
        row.addAll(List.of(received));
        row.addAll(List.of(paid));
        row.addAll(List.of(extra, extra.negate(), sum));
        return row.toArray(Rational[]::new);
    }

    private static Rational[] zeros(int count) {
        Rational[] zeros = new Rational[count];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
