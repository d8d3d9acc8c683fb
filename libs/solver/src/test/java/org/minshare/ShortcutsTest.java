package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minshare.core.market.Equilibrium;
import org.minshare.core.problem.Costs;
import org.minshare.core.problem.Problem;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.TieBreak;
import org.minshare.reference.Estates;
import org.minshare.reference.Judge;
import org.minshare.reference.Option;
import org.minshare.reference.Rewrite;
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
                (instance, random) -> assertAsGood(inTinyTasks(instance), solve(instance)));
    }

    @ParameterizedTest
    @EnumSource(names = {"TIES", "IDENTICAL_AGENTS", "NEARLY_IDENTICAL_AGENTS", "COPIES"})
    void thePlainSearchReachesTheSameOptimum(Values kind) {
        Seeds.check(
                "plain " + kind,
                12,
                random -> draw(random, kind),
                (instance, random) -> assertAsGood(solve(instance), solve(plain(instance))));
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

    /** Heirs of one camp have one weight, although a gift or an entitlement sets them apart. */
    @Test
    void thePlainSearchAgreesOnTwoCamps() {
        Seeds.check("camps", 150, ShortcutsTest::camps, (instance, random) -> assertAsGoodAsPlain(instance));
    }

    /** Round prices leave some heirs no whole amount, and each of those must pay for an edge. */
    @Test
    void thePlainSearchAgreesOnSharedValue() {
        Seeds.check("shared value", 60, ShortcutsTest::inOwnUnits, (instance, random) -> assertAsGoodAsPlain(instance));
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
        Solved plain = solve(plain(instance));
        assertAsGood(solve(instance), plain);
        assertAsGood(inTinyTasks(instance), plain);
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

    private static Instance camps(Random random) {
        long[] prices = random.longs(6, 1, 12).toArray();
        long[] others =
                Arrays.stream(prices).map(price -> price + random.nextInt(4)).toArray();
        prices[0] = others[0] = random.nextInt(1, 30);
        prices[5] = others[5] = random.nextInt(-20, 12);
        Instance.Builder builder = Instance.builder(new long[][] {prices, prices, others, others})
                .fairness(random.nextBoolean() ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                .entitlements(Map.of("Agent 1", Rational.of(random.nextInt(1, 3))))
                .maxWaste(Rational.of(random.nextInt(2), 10));
        List<String> eligible = List.of("Agent 4", "Agent 1", "Agent 2", "Agent 3");
        return builder.eligible(Map.of("Object 1", eligible.subList(0, random.nextInt(1, 5))))
                .build();
    }

    private static Instance inOwnUnits(Random random) {
        long[] prices = random.longs(7, 1, 7).toArray();
        long[][] values = new long[4][];
        for (int agent = 0; agent < values.length; agent++) {
            long unit = random.nextInt(1, 4);
            values[agent] = Arrays.stream(prices).map(price -> unit * price).toArray();
        }
        return withOptions(
                random,
                Instance.builder(values)
                        .fairness(random.nextBoolean() ? Fairness.PROPORTIONAL : Fairness.ENVY_FREE)
                        .objective(Objective.SHARED_VALUE)
                        .build());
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

    /** Huge values leave no agreement, and a constraint that always holds, but names every share, leaves no twins. */
    private static Instance plain(Instance instance) {
        List<Constraint.Term> terms = new ArrayList<>();
        for (String agent : instance.agents()) {
            instance.objects().forEach(object -> terms.add(new Constraint.Term(agent, object, Rational.ONE)));
        }
        List<Constraint> constraints = new ArrayList<>(instance.constraints());
        constraints.add(new Constraint(terms, Rational.ZERO, null));
        Instance plain =
                Rewrite.magnified(instance).toBuilder().constraints(constraints).build();
        Problem problem = new Problem(
                plain.toBuilder()
                        .fairness(Fairness.NONE)
                        .tolerance(Rational.ZERO)
                        .build(),
                new Costs(plain),
                (Equilibrium) null);
        assertThat(problem.agreement).as("agreement with the shortcuts off").isNull();
        assertThat(problem.twins.any()).as("twins with the shortcuts off").isFalse();
        assertThat(IntStream.range(0, problem.agents).mapToLong(problem.twins::tiedTo))
                .as("tied weights with the shortcuts off")
                .containsOnly(0L);
        return plain;
    }

    private static Solved solve(Instance instance) {
        return new Solved(instance, SOLVER.solve(instance));
    }

    private static Solved inTinyTasks(Instance instance) {
        return new Solved(instance, InOrder.solve(instance, 1));
    }

    private static void assertAsGood(Solved actual, Solved expected) {
        assertThat(actual.result.status()).isEqualTo(expected.result.status());
        if (actual.result.status() == Status.INFEASIBLE) {
            return;
        }
        assertThat(actual.cost()).as("cost").isEqualTo(expected.cost());
        if (actual.result.leastPaid() && expected.result.leastPaid()) {
            assertThat(actual.paid().isZero())
                    .as("nothing paid")
                    .isEqualTo(expected.paid().isZero());
            assertThat(actual.paid().subtract(expected.paid()).abs()).as("paid").isLessThanOrEqualTo(Judge.TOLERANCE);
        }
        boolean sameTieBreak = actual.instance.paymentRule() == PaymentRule.EVEN
                || actual.paid().equals(expected.paid());
        if (actual.result.balanced() && expected.result.balanced() && sameTieBreak) {
            assertThat(actual.sharings()).as("sharings").isEqualTo(expected.sharings());
            assertThat(actual.result
                            .division()
                            .margin()
                            .subtract(expected.result.division().margin())
                            .abs())
                    .as("margin")
                    .isLessThanOrEqualTo(Judge.TOLERANCE);
        }
    }

    /** Gives amounts as parts of the largest scale, so that they compare across units. */
    private record Solved(Instance instance, Result result) {
        Rational cost() {
            return instance.objective() == Objective.SHARED_VALUE ? inScales(result.lowerBound()) : result.lowerBound();
        }

        Rational paid() {
            return inScales(result.division().paid());
        }

        int sharings() {
            return result.division().allocation().sharings(instance);
        }

        private Rational inScales(Rational amount) {
            return amount.isZero() ? amount : amount.divide(Judge.largestScale(instance));
        }
    }
}
