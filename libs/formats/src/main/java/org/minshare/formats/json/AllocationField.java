package org.minshare.formats.json;

import static org.minshare.core.input.Wording.quote;

import java.util.List;
import org.minshare.formats.Numerals;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Rational;

/** Checks that an instance's {@code allocation} hands out each object exactly once. */
final class AllocationField {
    /** The solver's own shares can have more digits than any value, and must be open to verifying. */
    static final int FRACTION_DIGITS = 4_000;

    private AllocationField() {}

    static Allocation resolve(MatrixField field, Instance instance) {
        List<List<Rational>> rows = field.arrange(instance.agents(), instance.objects(), (agent, leftOut) -> {});
        if (rows.size() != instance.agentCount()) {
            throw new InvalidInputException("allocation: found %s rows for %s agents. Give a row per agent."
                    .formatted(rows.size(), instance.agentCount()));
        }
        Rational[][] shares = new Rational[rows.size()][];
        for (int agent = 0; agent < shares.length; agent++) {
            shares[agent] = rows.get(agent).toArray(Rational[]::new);
            if (shares[agent].length != instance.objectCount()) {
                throw new InvalidInputException(
                        "allocation[%s]: found %s shares for %s objects. Give a share per object."
                                .formatted(agent, shares[agent].length, instance.objectCount()));
            }
        }
        for (int object = 0; object < instance.objectCount(); object++) {
            checkObject(instance, shares, object);
        }
        return Allocation.of(shares);
    }

    private static void checkObject(Instance instance, Rational[][] shares, int object) {
        Rational sum = Rational.ZERO;
        for (int agent = 0; agent < shares.length; agent++) {
            Rational share = shares[agent][object];
            if (share.signum() < 0 || share.compareTo(Rational.ONE) > 0) {
                throw new InvalidInputException("allocation: %s has a share of %s in %s. A share is from 0 to 1."
                        .formatted(
                                quote(instance.agents().get(agent)),
                                Numerals.exact(share),
                                quote(instance.objects().get(object))));
            }
            sum = sum.add(share);
        }
        if (!sum.equals(Rational.ONE)) {
            throw new InvalidInputException(("allocation: the shares of %s sum to %s. They must sum to exactly 1;"
                            + " write a third as \"1/3\".")
                    .formatted(quote(instance.objects().get(object)), Numerals.exact(sum)));
        }
    }
}
