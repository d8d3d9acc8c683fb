package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.TieBreak;
import org.minshare.reference.Estates;
import org.minshare.reference.Judge;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;
import org.minshare.reference.Values;

/** On instances beyond brute force, neither cutting the tree into tasks nor skipping its symmetric parts loses anything. */
class ShortcutsTest {
    @AutoClose
    private static final Solver SOLVER = Solver.create(1);

    @ParameterizedTest
    @EnumSource(names = {"SIMILAR", "TIES", "IDENTICAL_AGENTS", "NEARLY_IDENTICAL_AGENTS", "COPIES"})
    void tinyTasksReachTheSameOptimum(Values kind) {
        Seeds.check(
                "tiny tasks " + kind,
                12,
                random -> draw(random, kind),
                (instance, random) -> assertAsGood(instance, InOrder.solve(instance, 1), SOLVER.solve(instance)));
    }

    @ParameterizedTest
    @EnumSource(names = {"TIES", "IDENTICAL_AGENTS", "NEARLY_IDENTICAL_AGENTS", "COPIES"})
    void thePlainSearchReachesTheSameOptimum(Values kind) {
        Seeds.check(
                "plain " + kind,
                12,
                random -> draw(random, kind),
                (instance, random) ->
                        assertAsGood(instance, SOLVER.solve(instance), SOLVER.solve(withNothingAlike(instance))));
    }

    /** The costly object must be shared, which lets its holders trade amounts of the pool. */
    @ParameterizedTest
    @EnumSource(names = {"PROPORTIONAL", "ENVY_FREE"})
    void thePlainSearchAgreesOnAnAppraisalWithOneCostlyObject(Fairness fairness) {
        Seeds.check(
                "appraisal " + fairness,
                40,
                random -> appraisal(random).fairness(fairness).build(),
                (instance, random) -> assertAsGoodAsPlain(instance));
    }

    @ParameterizedTest
    @EnumSource(names = {"PROPORTIONAL", "ENVY_FREE"})
    void thePlainSearchAgreesWhereEachShunsAnObject(Fairness fairness) {
        Seeds.check(
                "shunned " + fairness,
                40,
                random -> withOptions(random, shunned(random).fairness(fairness).build()),
                (instance, random) -> assertAsGoodAsPlain(instance));
    }

    @Test
    void thePlainSearchAgreesOnEstates() {
        Seeds.check(
                "estates",
                80,
                random -> Estates.draw(random, 3 + random.nextInt(2), 5 + random.nextInt(2)),
                (instance, random) -> assertAsGoodAsPlain(instance));
    }

    private static void assertAsGoodAsPlain(Instance instance) {
        Result plain = SOLVER.solve(withNothingAlike(instance));
        assertAsGood(instance, SOLVER.solve(instance), plain);
        assertAsGood(instance, InOrder.solve(instance, 1), plain);
    }

    /** Goods or chores. A shunned good may be worth nothing, or be a burden. */
    private static Instance.Builder shunned(Random random) {
        int sign = random.nextBoolean() ? 1 : -1;
        long[] prices = random.longs(7, 1, 14).map(price -> sign * price).toArray();
        long[][] values = new long[4][];
        for (int agent = 0; agent < values.length; agent++) {
            values[agent] = prices.clone();
            values[agent][agent] -= 1 + random.nextInt(4);
        }
        values[0][4] += random.nextInt(2);
        return Instance.builder(values).tieBreak(random.nextInt(4) == 0 ? TieBreak.BALANCED : TieBreak.FIRST);
    }

    private static Instance.Builder appraisal(Random random) {
        long[] prices = random.longs(7, 1, 20).toArray();
        prices[0] = 30L + random.nextInt(100);
        long[][] values = new long[5][];
        for (int agent = 0; agent < values.length; agent++) {
            values[agent] = prices.clone();
            values[agent][agent == 0 ? 0 : 1 + random.nextInt(2)] += 1 + random.nextInt(2);
        }
        return Instance.builder(values).tieBreak(random.nextInt(4) == 0 ? TieBreak.BALANCED : TieBreak.FIRST);
    }

    private static Instance draw(Random random, Values kind) {
        return withOptions(random, Seeds.fair(random, kind, 3 + random.nextInt(3), 5 + random.nextInt(3)));
    }

    private static Instance withOptions(Random random, Instance plain) {
        Instance instance = plain;
        for (Option option : List.of(Option.ENTITLEMENTS, Option.INDIVISIBLE, Option.MIN_UTILITIES, Option.MAX_NASH)) {
            instance = random.nextInt(6) == 0 ? option.apply(random, instance) : instance;
        }
        return instance;
    }

    /** A constraint that always holds, but names every share, leaves no twins and no pool. */
    private static Instance withNothingAlike(Instance instance) {
        List<Constraint.Term> terms = new ArrayList<>();
        for (String agent : instance.agents()) {
            instance.objects().forEach(object -> terms.add(new Constraint.Term(agent, object, Rational.ONE)));
        }
        List<Constraint> constraints = new ArrayList<>(instance.constraints());
        constraints.add(new Constraint(terms, Rational.ZERO, null));
        return instance.toBuilder().constraints(constraints).build();
    }

    private static void assertAsGood(Instance instance, Result actual, Result expected) {
        assertThat(actual.status()).isEqualTo(expected.status());
        assertThat(actual.lowerBound()).isEqualTo(expected.lowerBound());
        if (actual.division() == null) {
            return;
        }
        Rational paid = Judge.paid(actual.division());
        Rational paidAsExpected = Judge.paid(expected.division());
        if (actual.leastPaid() && expected.leastPaid()) {
            assertThat(paid.isZero()).as("nothing paid").isEqualTo(paidAsExpected.isZero());
            assertThat(paid.subtract(paidAsExpected).abs())
                    .as("paid")
                    .isLessThanOrEqualTo(Judge.paymentTolerance(instance));
        }
        boolean sameTieBreak = instance.paymentRule() == PaymentRule.EVEN || paid.equals(paidAsExpected);
        if (actual.balanced() && expected.balanced() && sameTieBreak) {
            assertThat(actual.division().allocation().sharings(instance))
                    .as("sharings")
                    .isEqualTo(expected.division().allocation().sharings(instance));
            assertThat(actual.division().margin().doubleValue())
                    .isCloseTo(expected.division().margin().doubleValue(), within(0.001));
        }
    }
}
