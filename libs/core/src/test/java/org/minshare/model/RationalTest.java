package org.minshare.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
    private static final int[] BITS = {1, 4, 30, 31, 32, 61, 62, 63, 64, 130};

    @Test
    void arithmeticAgreesWithBigIntegersOnBothSidesOfTheLongRange() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            BigInteger a = signed(random);
            BigInteger b = positive(random);
            BigInteger c = signed(random);
            BigInteger d = random.nextBoolean() ? b : positive(random);
            Rational x = Rational.of(a, b);
            Rational y = Rational.of(c, d);

            assertThat(x.denominator()).isEqualTo(b.divide(a.gcd(b)));
            assertThat(x.add(y)).isEqualTo(Rational.of(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
            assertThat(x.subtract(x)).isEqualTo(Rational.ZERO);
            assertThat(x.multiply(y)).isEqualTo(Rational.of(a.multiply(c), b.multiply(d)));
            assertThat(x.divide(y)).isEqualTo(Rational.of(a.multiply(d), b.multiply(c)));
            assertThat(x.compareTo(y)).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
            assertThat(x.doubleValue()).isCloseTo(a.doubleValue() / b.doubleValue(), withinPercentage(1e-12));
            assertThat(Rational.parse(x.toString())).isEqualTo(x).hasSameHashCodeAs(x);
        }
    }

    @Test
    void readsDecimalsExactly() {
        assertThat(Rational.parse("0.1")).isEqualTo(Rational.of(1, 10));
        assertThat(Rational.parse("-2.5e3")).hasToString("-2500");
        assertThat(Rational.of(Long.MIN_VALUE, -2)).hasToString("4611686018427387904");
        assertThatThrownBy(() -> Rational.parse("1/0")).isInstanceOf(NumberFormatException.class);
    }

    private static BigInteger positive(Random random) {
        return new BigInteger(BITS[random.nextInt(BITS.length)], random).add(BigInteger.ONE);
    }

    private static BigInteger signed(Random random) {
        return random.nextBoolean() ? positive(random) : positive(random).negate();
    }
}
