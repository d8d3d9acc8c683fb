package org.minshare.core.search.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minshare.core.market.Equilibrium;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Problem;
import org.minshare.core.search.PartialGraph;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.PaymentLimit;
import org.minshare.model.Rational;

/** Agents 0 and 1 are one camp, and 2 to 4 the other. Object 0 may go to either, and each other object to one. */
class TwoCampsTest {
    private static final long FIRST_CAMP = 0b00011;
    private static final int OBJECTS = 7;

    @Test
    void keepsExactlyTheAmountsThatLeaveTheOtherCampAWholeOne() {
        int kept = 0;
        int refuted = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            long[] first = new long[OBJECTS];
            Arrays.setAll(first, object -> 4 + 3L * object + random.nextInt(3));
            long[] second = Arrays.stream(first).map(price -> price + 20).toArray();
            second[0] = random.nextLong(15, 40);
            long spouse = random.nextLong(1, 4);
            Problem problem = problem(camps(first, second).entitlements(Map.of("Agent 1", Rational.of(spouse))));
            PartialGraph graph = new PartialGraph(problem);
            long[] held = new long[2];
            for (int object = 1; object < OBJECTS; object++) {
                graph.forbid(object, object % 2 == 0 ? ~FIRST_CAMP : FIRST_CAMP);
                held[object % 2] += (object % 2 == 0 ? first : second)[object];
            }
            Steps own = new Steps(random.nextInt(5), random.nextInt(1, 4));
            Steps other = new Steps(random.nextInt(5), random.nextInt(1, 4));

            Steps thinned = TwoCamps.of(problem).thin(graph, 0b00001, own, 0b11000, other);

            for (long amount = own.base(); amount < 400; amount += own.grain()) {
                Rational total = Rational.of(amount * (spouse + 1), spouse);
                Rational share = total.subtract(Rational.of(held[0])).divide(Rational.of(first[0]));
                Rational twoOfThree = Rational.ONE
                        .subtract(share)
                        .multiply(Rational.of(second[0]))
                        .add(Rational.of(held[1]))
                        .multiply(Rational.of(2, 3));
                boolean whole = twoOfThree
                        .subtract(Rational.of(other.base()))
                        .divide(Rational.of(other.grain()))
                        .isInteger();
                assertThat(!new Range(amount, amount)
                                .roundedTo(thinned.base(), thinned.grain())
                                .isEmpty())
                        .as("seed %d, amount %d", seed, amount)
                        .isEqualTo(whole);
                kept += whole ? 1 : 0;
            }
            refuted += thinned.equals(Steps.NONE) ? 1 : 0;
        }
        assertThat(kept).isPositive();
        assertThat(refuted).isPositive();
    }

    @Test
    void saysNothingWhileObjectsOfTwoRatiosMayGoToEitherCamp() {
        Problem problem = problem(camps(new long[] {5, 6, 7, 8, 9}, new long[] {17, 23, 19, 31, 11}));
        Steps any = new Steps(0, 1);

        assertThat(TwoCamps.of(problem).thin(new PartialGraph(problem), 0b1, any, 0b100, any))
                .isEqualTo(any);
    }

    @Test
    void needsEqualValuesNoEnvyAndNoPayments() {
        long[] first = {5, 6, 7, 8, 9};
        long[] second = {17, 23, 19, 31, 11};
        long[] nearlySecond = {17, 23, 19, 31, 12};

        assertThat(TwoCamps.of(problem(camps(first, second).fairness(Fairness.PROPORTIONAL))))
                .isNull();
        assertThat(TwoCamps.of(problem(camps(first, second).paymentLimits(PaymentLimit.UNLIMITED))))
                .isNull();
        assertThat(TwoCamps.of(problem(Instance.builder(new long[][] {first, first, second, nearlySecond}))))
                .isNull();
    }

    private static Instance.Builder camps(long[] first, long[] second) {
        return Instance.builder(new long[][] {first, first, second, second, second});
    }

    private static Problem problem(Instance.Builder builder) {
        Instance instance = builder.build();
        return new Problem(instance, new Costs(instance), (Equilibrium) null);
    }
}
