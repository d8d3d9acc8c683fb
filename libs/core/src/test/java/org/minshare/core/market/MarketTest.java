package org.minshare.core.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.pareto.Definitions;
import org.minshare.core.pareto.Samples;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

class MarketTest {
    @Test
    void pricesSpendTheEntitlements() {
        Instance instance = Instance.builder(Samples.rows("2 1 0", "1 1 -3", "0 -1 0"))
                .entitlements(Map.of("Agent 2", Rational.of(3)))
                .build();

        Equilibrium equilibrium = Market.equilibrium(instance, Stop.NEVER);

        assertThat(List.of(equilibrium.prices(), equilibrium.utilities())).isEqualTo(Samples.rows("2 2 0", "1 3/2 0"));
    }

    @Test
    void smallMarketsClear() {
        for (int seed = 0; seed < 2 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            assertClears(Samples.instance(random, 1 + random.nextInt(7), 1 + random.nextInt(7), Samples.Signs.NO_BADS));
        }
    }

    @Test
    void largeMarketsClear() {
        for (int seed = 0; seed < Samples.SEEDS / 30; seed++) {
            Instance instance = Samples.instance(Samples.random(seed), 20, 100, Samples.Signs.GOODS);
            assertBidsSetPrices(instance, Market.equilibrium(instance, Stop.NEVER));
        }
    }

    /** By Hall's theorem the incomes can be spent if no set of agents has more money than its objects cost. */
    private static void assertClears(Instance instance) {
        Equilibrium equilibrium = Market.equilibrium(instance, Stop.NEVER);
        assertBidsSetPrices(instance, equilibrium);
        for (long group = 1; group < 1L << instance.agentCount(); group++) {
            Rational cost = Rational.ZERO;
            for (int object = 0; object < instance.objectCount(); object++) {
                if ((equilibrium.graph().holders()[object] & group) != 0) {
                    cost = cost.add(equilibrium.prices().get(object));
                }
            }
            assertThat(income(instance, group)).isLessThanOrEqualTo(cost);
        }
    }

    private static void assertBidsSetPrices(Instance instance, Equilibrium equilibrium) {
        long[] holders = equilibrium.graph().holders();
        assertThat(Definitions.hasCycle(holders)).isFalse();
        assertThat(equilibrium.prices().stream().reduce(Rational.ZERO, Rational::add))
                .isEqualTo(income(instance, -1));
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Rational utility = equilibrium.utilities().get(agent);
            assertThat(utility.signum()).isEqualTo(income(instance, 1L << agent).signum());
            for (int object = 0; object < holders.length; object++) {
                int order = instance.entitlement(agent)
                        .multiply(instance.value(agent, object))
                        .compareTo(equilibrium.prices().get(object).multiply(utility));
                assertThat(order).isBetween((holders[object] >> agent & 1) == 0 ? -1 : 0, 0);
            }
        }
    }

    private static Rational income(Instance instance, long group) {
        Rational income = Rational.ZERO;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            boolean buys = false;
            for (int object = 0; object < instance.objectCount(); object++) {
                buys |= instance.value(agent, object).signum() > 0;
            }
            income = buys && (group >> agent & 1) != 0 ? income.add(instance.entitlement(agent)) : income;
        }
        return income;
    }
}
