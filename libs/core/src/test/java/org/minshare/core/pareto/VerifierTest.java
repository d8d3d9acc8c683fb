package org.minshare.core.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.minshare.core.ConsumptionGraph;
import org.minshare.core.Stop;
import org.minshare.core.pareto.Verification.Envy;
import org.minshare.core.pareto.Verification.Shortfall;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Rational;

class VerifierTest {
    private final Instance estate = Instance.builder(Samples.rows("4 2.5 1", "1.25 2 5"))
            .agents(List.of("Alice", "Bob"))
            .objects(List.of("farm", "house", "car"))
            .build();

    @Test
    void saysWhoEnviesWhomAndByHowMuch() {
        Verification verdict = Verifier.verify(estate, Samples.shares("0 1 1", "1 0 0"), Stop.NEVER);

        assertThat(verdict.envies())
                .containsExactly(new Envy(0, 1, Rational.of(1, 2)), new Envy(1, 0, Rational.of(23, 4)));
        assertThat(verdict.proportional()).isFalse();
        assertThat(verdict.paretoOptimal()).isFalse();
    }

    @Test
    void refusesWhatIsNoAllocation() {
        assertRefused(Samples.shares("1 1", "0 0"), "2 rows of 2 shares");
        assertRefused(Samples.shares("1 1 1"), "1 rows of 3 shares");
        assertRefused(Samples.shares("1 3/2 1", "0 -1/2 0"), "\"Bob\" has -1/2 of \"house\"");
        assertRefused(Samples.shares("1 1 0.33", "0 0 0.66"), "\"car\" sum to 99/100");
    }

    @Test
    void agreesWithTheDefinitionsAndProvesItsVerdict() {
        for (int seed = 0; seed < 5 * Samples.SEEDS; seed++) {
            Random random = Samples.random(seed);
            Instance instance = Samples.instance(random, 1 + random.nextInt(5), 1 + random.nextInt(5));
            Allocation allocation = Samples.allocation(random, instance);
            long[] holders = ConsumptionGraph.of(allocation).holders();

            Verification verdict = Verifier.verify(instance, allocation, Stop.NEVER);

            assertFairnessJudged(instance, allocation, verdict);
            assertThat(verdict.paretoOptimal()).as("seed %s", seed).isEqualTo(Definitions.isFpo(instance, holders));
            if (verdict.paretoOptimal()) {
                Definitions.assertProve(instance, holders, verdict.weights());
            } else {
                assertHelps(instance, allocation, verdict.trade());
            }
        }
    }

    private static void assertFairnessJudged(Instance instance, Allocation allocation, Verification verdict) {
        List<Envy> envies = new ArrayList<>();
        List<Shortfall> shortfalls = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Rational own = allocation.worth(instance, agent, agent);
            assertThat(verdict.utilities().get(agent)).isEqualTo(own);
            shortfalls.add(new Shortfall(agent, instance.fairShare(agent).subtract(own)));
            for (int other = 0; other < instance.agentCount(); other++) {
                Rational perUnit = allocation.worth(instance, agent, other).divide(instance.entitlement(other));
                envies.add(new Envy(
                        agent,
                        other,
                        perUnit.multiply(instance.entitlement(agent)).subtract(own)));
            }
        }
        envies.removeIf(envy -> envy.amount().signum() <= 0);
        shortfalls.removeIf(shortfall -> shortfall.amount().signum() <= 0);
        assertThat(verdict.envies()).isEqualTo(envies);
        assertThat(verdict.shortfalls()).isEqualTo(shortfalls);
    }

    private static void assertHelps(Instance instance, Allocation allocation, Trade trade) {
        Rational[][] shares = new Rational[instance.agentCount()][instance.objectCount()];
        for (int agent = 0; agent < shares.length; agent++) {
            for (int object = 0; object < instance.objectCount(); object++) {
                shares[agent][object] = allocation.share(agent, object);
            }
        }
        for (Trade.Transfer transfer : trade.transfers()) {
            int object = transfer.object();
            shares[transfer.from()][object] = shares[transfer.from()][object].subtract(transfer.share());
            assertThat(transfer.share().signum()).isPositive();
            assertThat(shares[transfer.from()][object].signum()).isNotNegative();
        }
        for (Trade.Transfer transfer : trade.transfers()) {
            shares[transfer.to()][transfer.object()] = shares[transfer.to()][transfer.object()].add(transfer.share());
        }
        Allocation after = Allocation.of(shares);
        for (int agent = 0; agent < shares.length; agent++) {
            assertThat(after.worth(instance, agent, agent).subtract(allocation.worth(instance, agent, agent)))
                    .isEqualTo(trade.gains().get(agent));
        }
        assertThat(trade.gains()).allMatch(gain -> gain.signum() >= 0).anyMatch(gain -> gain.signum() > 0);
    }

    private void assertRefused(Allocation allocation, String cause) {
        assertThatThrownBy(() -> Verifier.verify(estate, allocation, Stop.NEVER))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> Improver.improve(estate, allocation, Stop.NEVER))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
