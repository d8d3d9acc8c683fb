package org.minshare.model;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A valid, immutable division problem. Agents and objects are numbered from 0, in the order of their names. */
public final class Instance {
    private final Builder given;
    private final Names agents;
    private final Names objects;
    private final Rational[] entitlements;
    private final Rational[] sharingCosts;
    private final boolean[] indivisible;
    private final Rational[] fairShares;
    private final Rational[] scales;

    private Instance(Builder builder) {
        given = builder.copy();
        InstanceRules.checkShape(given.values);
        agents = new Names("agents", "agent", "Agent", given.agents, given.values.size());
        objects = new Names(
                "objects",
                "object",
                "Object",
                given.objects,
                given.values.get(0).size());
        entitlements = agents.spread("entitlements", given.entitlements, Rational.ONE);
        sharingCosts = objects.spread("sharingCosts", given.sharingCosts, Rational.ONE);
        indivisible = new boolean[objectCount()];
        for (String object : given.indivisible) {
            indivisible[objects.indexOf("indivisible", object)] = true;
        }
        InstanceRules.checkOptions(this, agents, objects);

        Rational allEntitlements = Arrays.stream(entitlements).reduce(Rational.ZERO, Rational::add);
        fairShares = new Rational[agentCount()];
        scales = new Rational[agentCount()];
        for (int agent = 0; agent < agentCount(); agent++) {
            String place = "values[" + agent + "]";
            Rational total = Rational.ZERO;
            Rational scale = Rational.ZERO;
            for (Rational value : given.values.get(agent)) {
                total = total.add(value);
                scale = scale.add(value.abs());
                InstanceRules.checkSum(place, total);
                InstanceRules.checkSum(place, scale);
            }
            fairShares[agent] = total.multiply(entitlements[agent]).divide(allEntitlements);
            scales[agent] = scale;
        }
    }

    /** Starts an instance from a row per agent, with what each whole object is worth to that agent. */
    public static Builder builder(List<? extends List<Rational>> values) {
        return new Builder(values.stream().<List<Rational>>map(List::copyOf).toList());
    }

    /** Starts an instance whose values are whole numbers. */
    public static Builder builder(long[]... values) {
        return builder(Arrays.stream(values)
                .map(row -> Arrays.stream(row).mapToObj(Rational::of).toList())
                .toList());
    }

    /** Returns a builder that holds everything this instance was given. */
    public Builder toBuilder() {
        return given.copy();
    }

    public List<String> agents() {
        return agents.list();
    }

    public List<String> objects() {
        return objects.list();
    }

    public int agentCount() {
        return agents.list().size();
    }

    public int objectCount() {
        return objects.list().size();
    }

    /** Returns the number of the named agent, or throws {@link InvalidInputException}. */
    public int agentIndex(String name) {
        return agents.indexOf("agents", name);
    }

    /** Returns the number of the named object, or throws {@link InvalidInputException}. */
    public int objectIndex(String name) {
        return objects.indexOf("objects", name);
    }

    public Rational value(int agent, int object) {
        return given.values.get(agent).get(object);
    }

    public Fairness fairness() {
        return given.fairness;
    }

    public Objective objective() {
        return given.objective;
    }

    public Rational entitlement(int agent) {
        return entitlements[agent];
    }

    public Rational sharingCost(int object) {
        return sharingCosts[object];
    }

    public boolean isIndivisible(int object) {
        return indivisible[object];
    }

    /** Returns the least that the agent must get, or null if the instance sets none. */
    public @Nullable Rational minUtility(int agent) {
        return given.minUtilities.get(agents().get(agent));
    }

    public List<Constraint> constraints() {
        return given.constraints;
    }

    public Rational tolerance() {
        return given.tolerance;
    }

    public TieBreak tieBreak() {
        return given.tieBreak;
    }

    public Duration timeLimit() {
        return given.timeLimit;
    }

    /** Returns the agent's part, by entitlement, of what everything is worth to them. */
    public Rational fairShare(int agent) {
        return fairShares[agent];
    }

    /** Returns the sum of the agent's absolute values, which margins are measured against. */
    public Rational scale(int agent) {
        return scales[agent];
    }

    Set<String> agentsWithMinimum() {
        return given.minUtilities.keySet();
    }

    boolean hasSharingCosts() {
        return !given.sharingCosts.isEmpty();
    }

    /** Collects the parts of an instance. Each setter replaces what it was given before. */
    public static final class Builder {
        private final List<List<Rational>> values;
        private @Nullable List<String> agents;
        private @Nullable List<String> objects;
        private Fairness fairness = Fairness.ENVY_FREE;
        private Objective objective = Objective.SHARINGS;
        private Map<String, Rational> entitlements = Map.of();
        private Map<String, Rational> sharingCosts = Map.of();
        private Set<String> indivisible = Set.of();
        private Map<String, Rational> minUtilities = Map.of();
        private List<Constraint> constraints = List.of();
        private Rational tolerance = Rational.ZERO;
        private TieBreak tieBreak = TieBreak.BALANCED;
        private Duration timeLimit = Duration.ofSeconds(60);

        private Builder(List<List<Rational>> values) {
            this.values = values;
        }

        /** Names the agents. The default is {@code Agent 1}, {@code Agent 2} and so on. */
        public Builder agents(List<String> names) {
            agents = List.copyOf(names);
            return this;
        }

        /** Names the objects. The default is {@code Object 1}, {@code Object 2} and so on. */
        public Builder objects(List<String> names) {
            objects = List.copyOf(names);
            return this;
        }

        /** Sets the fairness rule. The default is envy-free. */
        public Builder fairness(Fairness rule) {
            fairness = rule;
            return this;
        }

        /** Sets what to minimise. The default is the number of sharings. */
        public Builder objective(Objective toMinimise) {
            objective = toMinimise;
            return this;
        }

        /** Sets positive entitlements by agent. An agent left out has 1. */
        public Builder entitlements(Map<String, Rational> byAgent) {
            entitlements = new LinkedHashMap<>(byAgent);
            return this;
        }

        /** Multiplies each named object's term in the objective. An object left out has 1. */
        public Builder sharingCosts(Map<String, Rational> byObject) {
            sharingCosts = new LinkedHashMap<>(byObject);
            return this;
        }

        /** Names the objects that must go whole to one agent. */
        public Builder indivisible(Collection<String> names) {
            indivisible = new LinkedHashSet<>(names);
            return this;
        }

        /** Sets the least that each named agent must get. */
        public Builder minUtilities(Map<String, Rational> byAgent) {
            minUtilities = new LinkedHashMap<>(byAgent);
            return this;
        }

        /** Sets the linear rules on shares. */
        public Builder constraints(List<Constraint> rules) {
            constraints = List.copyOf(rules);
            return this;
        }

        /** Lets each agent fall this fraction below their equilibrium utility under max-nash. */
        public Builder tolerance(Rational fraction) {
            tolerance = fraction;
            return this;
        }

        /** Sets how ties are broken. The default is balanced. */
        public Builder tieBreak(TieBreak rule) {
            tieBreak = rule;
            return this;
        }

        /** Limits the search time. The default is 60 seconds. */
        public Builder timeLimit(Duration limit) {
            timeLimit = limit;
            return this;
        }

        /** Returns the instance, or throws {@link InvalidInputException} with the field at fault. */
        public Instance build() {
            return new Instance(this);
        }

        private Builder copy() {
            Builder copy = new Builder(values);
            copy.agents = agents;
            copy.objects = objects;
            copy.fairness = fairness;
            copy.objective = objective;
            copy.entitlements = entitlements;
            copy.sharingCosts = sharingCosts;
            copy.indivisible = indivisible;
            copy.minUtilities = minUtilities;
            copy.constraints = constraints;
            copy.tolerance = tolerance;
            copy.tieBreak = tieBreak;
            copy.timeLimit = timeLimit;
            return copy;
        }
    }
}
