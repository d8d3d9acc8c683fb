package org.minshare.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms.
 *
 * <p>It stays in two longs while it fits. Nearly every value does, and certifying a small instance on
 * {@link BigInteger} alone would take longer than searching it.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1, null);
    public static final Rational ONE = new Rational(1, 1, null);

    /** Two numbers of this many bits add without overflow. */
    private static final int SMALL_BITS = 62;

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private record Big(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Big big;

    private Rational(long numerator, long denominator, @Nullable Big big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Rational of(long value) {
        return of(value, 1);
    }

    /** Returns the quotient, or throws {@link ArithmeticException} if the denominator is 0. */
    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || bits(numerator) > SMALL_BITS || bits(denominator) > SMALL_BITS) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        if (numerator == 0) {
            return ZERO;
        }
        long common = denominator == 1 ? 1 : gcd(Math.abs(numerator), denominator);
        return new Rational(numerator / common, denominator / common, null);
    }

    /** Returns the quotient, or throws {@link ArithmeticException} if the denominator is 0. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return reduced(numerator.divide(common), denominator.divide(common));
    }

    public static Rational of(BigDecimal value) {
        if (value.scale() <= 0 || value.signum() == 0) {
            return reduced(value.toBigInteger(), BigInteger.ONE);
        }
        // Only twos and fives can cancel against a power of ten, and counting them is far quicker than a gcd.
        int twos = Math.min(value.unscaledValue().getLowestSetBit(), value.scale());
        BigInteger numerator = value.unscaledValue().shiftRight(twos);
        int fivesLeft = value.scale();
        while (fivesLeft > 0 && numerator.remainder(FIVE).signum() == 0) {
            numerator = numerator.divide(FIVE);
            fivesLeft--;
        }
        return reduced(numerator, FIVE.pow(fivesLeft).shiftLeft(value.scale() - twos));
    }

    /**
     * Reads a decimal such as {@code 2.5} or a fraction such as {@code -1/3}. It sets no limit on size.
     *
     * @throws NumberFormatException if the text is neither
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(new BigDecimal(text));
        }
        Rational divisor = of(new BigDecimal(text.substring(slash + 1)));
        if (divisor.isZero()) {
            throw new NumberFormatException("division by zero in " + text);
        }
        return of(new BigDecimal(text.substring(0, slash))).divide(divisor);
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        return numerator.abs().bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
                ? new Rational(numerator.longValue(), denominator.longValue(), null)
                : new Rational(0, 0, new Big(numerator, denominator));
    }

    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.numerator;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.denominator;
    }

    public int signum() {
        return big == null ? Long.signum(numerator) : big.numerator.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isInteger() {
        return big == null ? denominator == 1 : big.denominator.equals(BigInteger.ONE);
    }

    public Rational negate() {
        return big == null
                ? new Rational(-numerator, denominator, null)
                : reduced(big.numerator.negate(), big.denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (big == null && other.big == null) {
            if (denominator == other.denominator) {
                return of(numerator + other.numerator, denominator);
            }
            if (crossProductsFit(other) && fits(denominator, other.denominator)) {
                return of(
                        numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
            }
        }
        if (isInteger() && other.isInteger()) {
            return reduced(numerator().add(other.numerator()), BigInteger.ONE);
        }
        BigInteger common = gcd(denominator(), other.denominator());
        BigInteger mine = denominator().divide(common);
        BigInteger sum = numerator()
                .multiply(other.denominator().divide(common))
                .add(other.numerator().multiply(mine));
        BigInteger rest = gcd(sum, common);
        return reduced(sum.divide(rest), mine.multiply(other.denominator().divide(rest)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (big == null
                && other.big == null
                && fits(numerator, other.numerator)
                && fits(denominator, other.denominator)) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        if (isInteger() && other.isInteger()) {
            return reduced(numerator().multiply(other.numerator()), BigInteger.ONE);
        }
        BigInteger first = gcd(numerator(), other.denominator());
        BigInteger second = gcd(other.numerator(), denominator());
        return reduced(
                numerator().divide(first).multiply(other.numerator().divide(second)),
                denominator().divide(second).multiply(other.denominator().divide(first)));
    }

    /** Returns the quotient, or throws {@link ArithmeticException} if the divisor is 0. */
    public Rational divide(Rational divisor) {
        int sign = divisor.signum();
        if (sign == 0) {
            throw new ArithmeticException("division by zero");
        }
        return multiply(
                divisor.big == null
                        ? new Rational(sign * divisor.denominator, Math.abs(divisor.numerator), null)
                        : reduced(
                                divisor.denominator().multiply(BigInteger.valueOf(sign)),
                                divisor.numerator().abs()));
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the value to within a few units in the last place. */
    public double doubleValue() {
        if (big == null) {
            return (double) numerator / denominator;
        }
        int numeratorShift = Math.max(0, big.numerator.bitLength() - SMALL_BITS);
        int denominatorShift = Math.max(0, big.denominator.bitLength() - SMALL_BITS);
        double leading = (double) big.numerator.shiftRight(numeratorShift).longValue()
                / big.denominator.shiftRight(denominatorShift).longValue();
        return Math.scalb(leading, numeratorShift - denominatorShift);
    }

    @Override
    public int compareTo(Rational other) {
        if (big == null && other.big == null && crossProductsFit(other)) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && numerator == other.numerator
                && denominator == other.denominator
                && (big == null || big.equals(other.big));
    }

    @Override
    public int hashCode() {
        return big == null ? 31 * Long.hashCode(numerator) + Long.hashCode(denominator) : big.hashCode();
    }

    /** Returns {@code 13/2}, or {@code 5} for a whole number. */
    @Override
    public String toString() {
        if (big == null) {
            return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
        }
        return isInteger() ? big.numerator.toString() : big.numerator + "/" + big.denominator;
    }

    private boolean crossProductsFit(Rational other) {
        return fits(numerator, other.denominator) && fits(other.numerator, denominator);
    }

    private static boolean fits(long factor, long other) {
        return bits(factor) + bits(other) <= SMALL_BITS;
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? -value : value);
    }

    /**
     * {@link BigInteger#gcd} takes a step for each bit. The odd part of a denominator, which is given second, mostly
     * fits in a long, and then one division leaves only longs.
     */
    private static BigInteger gcd(BigInteger number, BigInteger denominator) {
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.abs().shiftRight(twos);
        if (number.signum() == 0 || odd.bitLength() > SMALL_BITS) {
            return number.gcd(denominator);
        }
        long common = gcd(odd.longValue(), Math.abs(number.remainder(odd).longValue()));
        return BigInteger.valueOf(common).shiftLeft(Math.min(twos, number.getLowestSetBit()));
    }

    private static long gcd(long a, long b) {
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
