package org.minshare.core.pareto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.Stop;
import org.minshare.core.weights.Magnitudes;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** One agent's payment and objects. The objects are grouped by share, so that valuing them takes few products. */
final class Bundle {
    private final Map<Rational, List<Integer>> objectsByShare = new LinkedHashMap<>();
    private final Rational payment;

    Bundle(Allocation allocation, int holder, Rational payment) {
        this.payment = payment;
        for (int object = 0; object < allocation.objectCount(); object++) {
            Rational share = allocation.share(holder, object);
            if (!share.isZero()) {
                objectsByShare
                        .computeIfAbsent(share, unused -> new ArrayList<>())
                        .add(object);
            }
        }
    }

    Rational worth(Instance instance, int judge, Stop stop) {
        Rational worth = payment;
        for (Map.Entry<Rational, List<Integer>> group : objectsByShare.entrySet()) {
            stop.check();
            Rational whole = Rational.ZERO;
            for (int object : group.getValue()) {
                whole = whole.add(instance.value(judge, object));
            }
            worth = worth.add(whole.multiply(group.getKey()));
        }
        return worth;
    }

    /** Returns a number that is at least the worth, or NaN if doubles can't tell. */
    double worthAtMost(double[] values) {
        double received = Magnitudes.estimate(payment);
        double worth = received + Magnitudes.MARGIN * Math.abs(received);
        for (Map.Entry<Rational, List<Integer>> group : objectsByShare.entrySet()) {
            double share = Magnitudes.estimate(group.getKey());
            for (int object : group.getValue()) {
                worth += share * (values[object] + Magnitudes.MARGIN * Math.abs(values[object]));
            }
        }
        return worth;
    }
}
