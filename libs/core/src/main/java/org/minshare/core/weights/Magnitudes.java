package org.minshare.core.weights;

import java.math.BigInteger;
import org.minshare.model.Rational;

/** Compares products of fractions: by their logarithms where those are far apart, and exactly where they are not. */
public final class Magnitudes {
    /** Sums of a few logarithms that differ by more than this are ordered as the exact numbers are. */
    public static final double MARGIN = 1e-9;

    private static final double LOG_TWO = StrictMath.log(2);
    private static final int MANTISSA_BITS = 40;

    /** A double between this and its inverse has its full precision. */
    private static final double LARGEST_DOUBLE = 1e300;

    /** A product of three doubles between this and its inverse has its full precision. */
    private static final double LARGEST_FACTOR = 1e100;

    private Magnitudes() {}

    /** Returns the logarithm of the absolute value, also where that value is beyond the range of a double. */
    public static double log(Rational number) {
        double size = Math.abs(number.doubleValue());
        return size > 1 / LARGEST_DOUBLE && size < LARGEST_DOUBLE
                ? StrictMath.log(size)
                : log(number.numerator()) - log(number.denominator());
    }

    /** Returns the nearest double, or NaN if it is too large or small to multiply. Every comparison with NaN is false. */
    public static double estimate(Rational number) {
        double estimate = number.doubleValue();
        double size = Math.abs(estimate);
        return number.isZero() || (size > 1 / LARGEST_FACTOR && size < LARGEST_FACTOR) ? estimate : Double.NaN;
    }

    /** Returns a positive fraction with about this logarithm. */
    public static Rational exp(double log) {
        int shift = (int) Math.floor(log / LOG_TWO) - MANTISSA_BITS;
        BigInteger mantissa = BigInteger.valueOf(Math.round(StrictMath.exp(log - shift * LOG_TWO)));
        return Rational.of(mantissa.shiftLeft(Math.max(shift, 0)), BigInteger.ONE.shiftLeft(Math.max(-shift, 0)));
    }

    /** Compares a × b with c × d exactly. It reduces no fraction, which is most of the cost of a product. */
    public static int compareProducts(Rational a, Rational b, Rational c, Rational d) {
        BigInteger left = a.numerator().multiply(b.numerator());
        BigInteger right = c.numerator().multiply(d.numerator());
        return timesDenominator(timesDenominator(left, c), d)
                .compareTo(timesDenominator(timesDenominator(right, a), b));
    }

    private static BigInteger timesDenominator(BigInteger product, Rational number) {
        return number.isInteger() ? product : product.multiply(number.denominator());
    }

    private static double log(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - Long.SIZE);
        return StrictMath.log(number.abs().shiftRight(shift).doubleValue()) + shift * LOG_TWO;
    }
}
