package org.minshare.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minshare.input.Wording;
import org.minshare.model.Allocation;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;

/**
 * An instance with everything else that its file said.
 *
 * @param name the user's label
 * @param instance what the solver sees
 * @param metadata the user's own JSON, as text
 * @param warnings what the reader assumed or skipped
 * @param allocation a division to verify or improve; each object's shares sum to 1
 * @param payments what each agent receives beside that allocation, summing to 0; empty if none were given
 */
public record InstanceDocument(
        @Nullable String name,
        Instance instance,
        @Nullable String metadata,
        List<String> warnings,
        @Nullable Allocation allocation,
        List<Rational> payments) {
    public InstanceDocument {
        warnings = List.copyOf(warnings);
        payments = List.copyOf(payments);
    }

    /** A document with no payments. */
    public InstanceDocument(
            @Nullable String name,
            Instance instance,
            @Nullable String metadata,
            List<String> warnings,
            @Nullable Allocation allocation) {
        this(name, instance, metadata, warnings, allocation, List.of());
    }

    public static InstanceDocument of(Instance instance) {
        return new InstanceDocument(null, instance, null, List.of(), null);
    }

    public Allocation requireAllocation() {
        if (allocation == null) {
            throw new InvalidInputException(
                    "allocation: the field is missing. Give a JSON instance with a row of"
                            + " shares per agent, such as \"allocation\": [[1, \"1/2\"], [0, \"1/2\"]].",
                    Wording.pointer("allocation"));
        }
        return allocation;
    }

    /** Returns the warnings that go with a solver's result. */
    public List<String> solveWarnings() {
        List<String> unused = new ArrayList<>();
        if (allocation != null) {
            unused.add("allocation: solving starts afresh and does not use this field. verify and improve do.");
        }
        if (!payments.isEmpty()) {
            unused.add(
                    "payments: solving starts afresh and does not use this field. To allow payments, give paymentLimits.");
        }
        if (!instance.allowsPayments() && instance.paymentRule() != PaymentRule.LEAST) {
            unused.add(
                    "paymentRule: not used, because nobody may pay. To allow payments, give paymentLimits or --pay.");
        }
        return with(unused.toArray(String[]::new));
    }

    /** Returns the warnings that go with a verified allocation. */
    public List<String> verifyWarnings() {
        return instance.maxWaste().isZero()
                ? warnings
                : with("maxWaste: not taken into account here, so any waste is reported.");
    }

    /** Returns the warnings that go with an improved allocation. */
    public List<String> improveWarnings() {
        List<String> unused = new ArrayList<>();
        if (!instance.constraints().isEmpty()
                || IntStream.range(0, instance.objectCount()).anyMatch(instance::isIndivisible)
                || IntStream.range(0, instance.agentCount()).anyMatch(agent -> instance.minUtility(agent) != null)) {
            unused.add("indivisible, minUtilities and constraints are not taken into account here. Only solving does.");
        }
        if (!payments.isEmpty()) {
            unused.add("payments: improving moves only objects, and its amounts leave the payments out.");
        }
        return with(unused.toArray(String[]::new));
    }

    private List<String> with(String... more) {
        return Stream.concat(warnings.stream(), Stream.of(more)).distinct().toList();
    }
}
