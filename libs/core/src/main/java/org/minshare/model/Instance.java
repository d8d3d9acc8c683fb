package org.minshare.model;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A valid, immutable division problem. Agents and objects are numbered from 0, in the order of their names.
 *
 * <p>The objects are those that are divided: one for each {@code together} list, and one for each unit of a lot. {@link
 * #listing()} and {@link #toBuilder()} keep the user's own spelling.
 */
public final class Instance {
    private static final PaymentLimit NO_PAYMENT = PaymentLimit.of(Rational.ZERO);

    private final Parts given;
    private final Names agents;
    private final Expansion expansion;
    private final Names objects;
    private final ObjectOptions options;
    private final List<List<Rational>> values;
    private final Rational[] entitlements;
    private final Rational[] fairShares;
    private final Rational[] scales;

    private Instance(Parts parts) {
        given = parts;
        InstanceRules.checkShape(given.values);
        agents = new Names("agents", "agent", "Agent", given.agents, given.values.size());
        expansion = new Expansion(given);
        objects = expansion.objects();
        values = IntStream.range(0, agentCount())
                .mapToObj(agent -> expansion.values(Place.of("values").at(agent), given.values.get(agent)))
                .toList();
        entitlements = agents.spread("entitlements", given.entitlements, Rational.ONE);
        options = new ObjectOptions(given, agents, expansion);
        InstanceRules.checkOptions(given, agents);
        if (given.fairness == Fairness.MAX_NASH) {
            InstanceRules.checkMaxNash(given, this);
        }

        Rational allEntitlements = Arrays.stream(entitlements).reduce(Rational.ZERO, Rational::add);
        fairShares = new Rational[agentCount()];
        scales = new Rational[agentCount()];
        for (int agent = 0; agent < agentCount(); agent++) {
            Place place = Place.of("values").at(agent);
            Rational total = Rational.ZERO;
            Rational scale = Rational.ZERO;
            for (Rational value : values.get(agent)) {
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
        return new Builder(
                new Parts(values.stream().<List<Rational>>map(List::copyOf).toList()));
    }

    /** Starts an instance whose values are whole numbers. */
    public static Builder builder(long[]... values) {
        return builder(Arrays.stream(values)
                .map(row -> Arrays.stream(row).mapToObj(Rational::of).toList())
                .toList());
    }

    /** Returns a builder that holds everything this instance was given. */
    public Builder toBuilder() {
        return new Builder(given.copy());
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
        return agents.indexOf(Place.of("agents"), name);
    }

    /** Returns the number of the named object, or throws {@link InvalidInputException}. */
    public int objectIndex(String name) {
        return objects.indexOf(Place.of("objects"), name);
    }

    public Rational value(int agent, int object) {
        return values.get(agent).get(object);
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
        return options.sharingCosts[object];
    }

    public boolean isIndivisible(int object) {
        return options.indivisible[object];
    }

    /** Returns whether the object splits at no loss, so that splitting it is no sharing. */
    public boolean isDivisible(int object) {
        return options.divisible[object];
    }

    /** Returns whether the agent may hold a share of the object. */
    public boolean isEligible(int agent, int object) {
        return (options.eligible[object] >>> agent & 1) != 0;
    }

    /** Returns how far, as a fraction, a holder's weight × value may fall short of the highest. */
    public Rational maxWaste() {
        return given.maxWaste;
    }

    /** Returns whether payment limits were given, even if they are all 0. */
    public boolean allowsPayments() {
        return given.commonPaymentLimit != null;
    }

    /** Returns the most that the agent can pay, which is 0 unless payments are allowed. */
    public PaymentLimit paymentLimit(int agent) {
        return given.paymentLimits.getOrDefault(
                agents().get(agent), Objects.requireNonNullElse(given.commonPaymentLimit, NO_PAYMENT));
    }

    public PaymentRule paymentRule() {
        return given.paymentRule;
    }

    /** Returns the objects, and the options that name them, as they were given. */
    public Listing listing() {
        return new Listing(
                expansion.listedNames(),
                given.values,
                given.quantities,
                given.together,
                given.indivisible,
                given.divisible,
                given.eligible,
                given.sharingCosts,
                given.constraints);
    }

    /** Returns what the object stands for in the {@link #listing()}. */
    public Origin origin(int object) {
        return expansion.origin(object);
    }

    /** Returns the least that the agent must get, or null if the instance sets none. */
    public @Nullable Rational minUtility(int agent) {
        return given.minUtilities.get(agents().get(agent));
    }

    public List<Constraint> constraints() {
        return options.constraints;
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

    /** Returns this instance with other values for the listed objects. */
    Instance withListedValues(List<List<Rational>> listedValues) {
        Parts changed = given.copy();
        changed.values = listedValues;
        return new Instance(changed);
    }

    /** Collects the parts of an instance. Each setter replaces what it was given before. */
    public static final class Builder {
        private final Parts parts;

        private Builder(Parts parts) {
            this.parts = parts;
        }

        /** Names the agents. The default is {@code Agent 1}, {@code Agent 2} and so on. */
        public Builder agents(List<String> names) {
            parts.agents = List.copyOf(names);
            return this;
        }

        /** Names the objects. The default is {@code Object 1}, {@code Object 2} and so on. */
        public Builder objects(List<String> names) {
            parts.objects = List.copyOf(names);
            return this;
        }

        /** Sets the fairness rule. The default is envy-free. */
        public Builder fairness(Fairness rule) {
            parts.fairness = rule;
            return this;
        }

        /** Sets what to minimise. The default is the number of sharings. */
        public Builder objective(Objective toMinimise) {
            parts.objective = toMinimise;
            return this;
        }

        /** Sets positive entitlements by agent. An agent left out has 1. */
        public Builder entitlements(Map<String, Rational> byAgent) {
            parts.entitlements = inOrder(byAgent);
            return this;
        }

        /** Multiplies each named object's term in the objective. An object left out has 1. */
        public Builder sharingCosts(Map<String, Rational> byObject) {
            parts.sharingCosts = inOrder(byObject);
            return this;
        }

        /** Names the objects that must go whole to one agent. */
        public Builder indivisible(Collection<String> names) {
            parts.indivisible = distinct(names);
            return this;
        }

        /** Sets the least that each named agent must get. */
        public Builder minUtilities(Map<String, Rational> byAgent) {
            parts.minUtilities = inOrder(byAgent);
            return this;
        }

        /** Sets the linear rules on shares. */
        public Builder constraints(List<Constraint> rules) {
            parts.constraints = List.copyOf(rules);
            return this;
        }

        /** Lets each agent fall this fraction below their equilibrium utility under max-nash. */
        public Builder tolerance(Rational fraction) {
            parts.tolerance = fraction;
            return this;
        }

        /** Sets how ties are broken. The default is balanced. */
        public Builder tieBreak(TieBreak rule) {
            parts.tieBreak = rule;
            return this;
        }

        /** Limits the search time. The default is 60 seconds. */
        public Builder timeLimit(Duration limit) {
            parts.timeLimit = limit;
            return this;
        }

        /** Names the objects that split at no loss, such as a bank balance. Splitting one is no sharing. */
        public Builder divisible(Collection<String> names) {
            parts.divisible = distinct(names);
            return this;
        }

        /** Sets, for each named object, the only agents who may hold it. */
        public Builder eligible(Map<String, ? extends Collection<String>> byObject) {
            Map<String, List<String>> lists = new LinkedHashMap<>();
            byObject.forEach((object, holders) -> lists.put(object, distinct(holders)));
            parts.eligible = Collections.unmodifiableMap(lists);
            return this;
        }

        /** Makes each named object a lot of that many equal units. Its values are those of the whole lot. */
        public Builder quantities(Map<String, Integer> byObject) {
            parts.quantities = inOrder(byObject);
            return this;
        }

        /** Sets the lists of objects that go in the same shares, such as a house and its mortgage. */
        public Builder together(List<? extends List<String>> lists) {
            parts.together = lists.stream().<List<String>>map(List::copyOf).toList();
            return this;
        }

        /** Lets a holder's weight × value fall short of the highest by this fraction, from 0 to below 1. */
        public Builder maxWaste(Rational fraction) {
            parts.maxWaste = fraction;
            return this;
        }

        /** Allows payments, with the same limit for everyone. Values are then amounts of money. */
        public Builder paymentLimits(PaymentLimit forEveryone) {
            parts.commonPaymentLimit = forEveryone;
            parts.paymentLimits = Map.of();
            return this;
        }

        /** Allows payments, with a limit by agent. An agent left out pays nothing. */
        public Builder paymentLimits(Map<String, PaymentLimit> byAgent) {
            parts.commonPaymentLimit = NO_PAYMENT;
            parts.paymentLimits = inOrder(byAgent);
            return this;
        }

        /** Allows no payments, which is the default. */
        public Builder withoutPayments() {
            parts.commonPaymentLimit = null;
            parts.paymentLimits = Map.of();
            return this;
        }

        /** Sets how the payments are chosen. The default is the least. */
        public Builder paymentRule(PaymentRule rule) {
            parts.paymentRule = rule;
            return this;
        }

        /** Returns the instance, or throws {@link InvalidInputException} with the field at fault. */
        public Instance build() {
            return new Instance(parts.copy());
        }

        private static <V> Map<String, V> inOrder(Map<String, V> byName) {
            return Collections.unmodifiableMap(new LinkedHashMap<>(byName));
        }

        private static List<String> distinct(Collection<String> names) {
            return List.copyOf(new LinkedHashSet<>(names));
        }
    }
}
