package org.minshare.core.pareto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.minshare.core.Stop;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/**
 * Finds the most objects on which two agents' values have one positive ratio. Equal ratios are equal modulo a prime, so
 * sorting those residues finds the candidates, and only a run that would beat the record is counted exactly.
 */
final class Degeneracy {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

    private final Instance instance;
    private final Stop stop;

    /** Each value's residue and that of its inverse, with the value's sign. */
    private final int[][] residues;

    private final int[][] inverses;
    private int most = 1;

    Degeneracy(Instance instance, Stop stop) {
        this.instance = instance;
        this.stop = stop;
        residues = new int[instance.agentCount()][instance.objectCount()];
        inverses = new int[instance.agentCount()][instance.objectCount()];
        for (int agent = 0; agent < residues.length; agent++) {
            stop.check();
            for (int object = 0; object < instance.objectCount(); object++) {
                Rational value = instance.value(agent, object);
                if (!value.isZero()) {
                    long over = residue(value.numerator().abs());
                    long under = residue(value.denominator());
                    residues[agent][object] = value.signum() * quotient(over, under);
                    inverses[agent][object] = value.signum() * quotient(under, over);
                }
            }
        }
    }

    int measure() {
        for (int first = 0; first < residues.length; first++) {
            for (int second = 0; second < first && most < instance.objectCount(); second++) {
                stop.check();
                compare(first, second);
            }
        }
        return most - 1;
    }

    private void compare(int first, int second) {
        long[] ratios = new long[instance.objectCount()];
        int count = 0;
        int zeros = 0;
        for (int object = 0; object < ratios.length; object++) {
            if (!instance.isEligible(first, object) || !instance.isEligible(second, object)) {
                continue;
            }
            long product = (long) residues[first][object] * inverses[second][object];
            if (product > 0) {
                ratios[count++] = (product % PRIME) << Integer.SIZE | object;
            } else if (residues[first][object] == 0 && inverses[second][object] == 0) {
                zeros++;
            }
        }
        most = Math.max(most, zeros);
        Arrays.sort(ratios, 0, count);
        int start = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || ratios[end] >>> Integer.SIZE != ratios[start] >>> Integer.SIZE) {
                if (zeros + end - start > most) {
                    most = Math.max(most, zeros + mostEqual(first, second, Arrays.copyOfRange(ratios, start, end)));
                }
                start = end;
            }
        }
    }

    private int mostEqual(int first, int second, long[] run) {
        Map<Rational, Integer> counts = new TreeMap<>();
        int mostEqual = 0;
        for (long entry : run) {
            stop.check();
            int object = (int) entry;
            Rational ratio = instance.value(first, object).divide(instance.value(second, object));
            mostEqual = Math.max(mostEqual, counts.merge(ratio, 1, Integer::sum));
        }
        return mostEqual;
    }

    /** Divides out the prime itself, so that every residue has an inverse. */
    private static long residue(BigInteger positive) {
        long residue = positive.mod(BIG_PRIME).longValue();
        return residue == 0 ? residue(positive.divide(BIG_PRIME)) : residue;
    }

    /** Divides modulo the prime, by Fermat's little theorem. */
    private static int quotient(long over, long under) {
        long quotient = over;
        long square = under;
        for (long exponent = PRIME - 2; exponent > 0 && square != 1; exponent >>= 1) {
            quotient = (exponent & 1) == 0 ? quotient : quotient * square % PRIME;
            square = square * square % PRIME;
        }
        return (int) quotient;
    }
}
