package org.minshare.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minshare.core.Stop;
import org.minshare.core.market.Market;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.Objective;
import org.minshare.model.Rational;

/** An instance's requirements, margins and cost, straight from their definitions. */
final class Rules {
    private final Instance instance;

    /** Each must be at least 0. */
    final List<Form> requirements = new ArrayList<>();

    /** By agent, for those who value anything. */
    final Map<Integer, Form> margins = new TreeMap<>();

    Rules(Instance instance) {
        this.instance = instance;
        Fairness fairness = instance.fairness();
        // The market has its own tests against the definition of an equilibrium.
        List<Rational> equilibrium = fairness == Fairness.MAX_NASH
                ? Market.equilibrium(instance, Stop.NEVER).utilities()
                : List.of();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (fairness == Fairness.PROPORTIONAL) {
                requirements.add(surplus(agent, instance.fairShare(agent), Rational.ONE));
            }
            if (fairness == Fairness.MAX_NASH) {
                Rational least = equilibrium.get(agent).multiply(Rational.ONE.subtract(instance.tolerance()));
                requirements.add(surplus(agent, least, Rational.ONE));
            }
            for (int other = 0; other < instance.agentCount() && fairness == Fairness.ENVY_FREE; other++) {
                requirements.add(lackOfEnvy(agent, other));
            }
            if (instance.minUtility(agent) != null) {
                requirements.add(surplus(agent, instance.minUtility(agent), Rational.ONE));
            }
            if (!instance.scale(agent).isZero()) {
                margins.put(agent, surplus(agent, instance.fairShare(agent), instance.scale(agent)));
            }
        }
        for (Constraint constraint : instance.constraints()) {
            addBound(constraint, constraint.atLeast(), Rational.ONE);
            addBound(constraint, constraint.atMost(), Rational.of(-1));
        }
    }

    Rational cost(List<List<Integer>> graph) {
        if (instance.objective() == Objective.MAX_SHARERS) {
            return Rational.of(graph.stream().mapToInt(List::size).max().orElseThrow());
        }
        Rational cost = Rational.ZERO;
        for (int object = 0; object < graph.size(); object++) {
            List<Integer> holders = graph.get(object);
            if (holders.size() > 1) {
                cost = cost.add(term(object, holders).multiply(instance.sharingCost(object)));
            }
        }
        return cost;
    }

    Form constant(Rational constant) {
        return Form.constant(instance.agentCount(), instance.objectCount(), constant);
    }

    private Rational term(int object, List<Integer> holders) {
        if (instance.objective() == Objective.SHARED_VALUE) {
            return holders.stream()
                    .map(holder -> instance.value(holder, object).abs())
                    .reduce(Rational.ZERO, Rational::add);
        }
        return Rational.of(instance.objective() == Objective.SHARINGS ? holders.size() - 1 : 1);
    }

    private Form surplus(int agent, Rational least, Rational unit) {
        Form form = constant(least.negate().divide(unit));
        for (int object = 0; object < instance.objectCount(); object++) {
            form.add(agent, object, instance.value(agent, object).divide(unit));
        }
        return form;
    }

    private Form lackOfEnvy(int agent, int other) {
        Form form = surplus(agent, Rational.ZERO, instance.entitlement(agent));
        for (int object = 0; object < instance.objectCount(); object++) {
            form.add(other, object, instance.value(agent, object).negate().divide(instance.entitlement(other)));
        }
        return form;
    }

    private void addBound(Constraint constraint, Rational bound, Rational sign) {
        if (bound != null) {
            Form form = constant(bound.multiply(sign).negate());
            for (Constraint.Term term : constraint.terms()) {
                form.add(
                        instance.agentIndex(term.agent()),
                        instance.objectIndex(term.object()),
                        term.coefficient().multiply(sign));
            }
            requirements.add(form);
        }
    }
}
