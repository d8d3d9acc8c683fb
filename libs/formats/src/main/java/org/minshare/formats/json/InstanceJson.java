package org.minshare.formats.json;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.JsonOutput;
import org.minshare.formats.Keywords;
import org.minshare.formats.Numerals;
import org.minshare.formats.ReadOptions;
import org.minshare.model.Allocation;
import org.minshare.model.Constraint;
import org.minshare.model.Instance;
import org.minshare.model.Rational;

/** An instance from JSON text, and back to one canonical line. */
public final class InstanceJson {
    /** Any decimal this long survives a reader that holds numbers as doubles, as a browser does. */
    private static final int DOUBLE_SAFE_LENGTH = 15;

    private InstanceJson() {}

    public static InstanceDocument read(String json, ReadOptions options) {
        return JsonCursor.read(json, cursor -> new InstanceParser(cursor, List.of()))
                .document(options);
    }

    /** Reads what {@link #write} gave, which leaves the warnings out. */
    public static InstanceDocument readStored(String json, List<String> warnings) {
        return JsonCursor.read(json, cursor -> new InstanceParser(cursor, warnings))
                .document(ReadOptions.NONE);
    }

    public static String write(InstanceDocument document) {
        Instance instance = document.instance();
        return JsonOutput.object(json -> {
            json.text("name", document.name());
            json.texts("agents", instance.agents()).texts("objects", instance.objects());
            json.field("values").array(instance.agentCount(), agent -> {
                json.array(instance.objectCount(), object -> exact(json, instance.value(agent, object)));
            });
            writeOptions(json, instance);
            Allocation allocation = document.allocation();
            if (allocation != null) {
                AnswerFields.allocation(json, allocation);
            }
            json.raw("metadata", document.metadata());
        });
    }

    private static void writeOptions(JsonOutput json, Instance instance) {
        json.text("fairness", Keywords.of(instance.fairness()));
        json.text("objective", Keywords.of(instance.objective()));
        writeByName(json, "entitlements", instance.agents(), instance::entitlement, Rational.ONE);
        writeByName(json, "sharingCosts", instance.objects(), instance::sharingCost, Rational.ONE);
        writeByName(json, "minUtilities", instance.agents(), instance::minUtility, null);
        List<String> indivisible = IntStream.range(0, instance.objectCount())
                .filter(instance::isIndivisible)
                .mapToObj(instance.objects()::get)
                .toList();
        if (!indivisible.isEmpty()) {
            json.texts("indivisible", indivisible);
        }
        if (!instance.constraints().isEmpty()) {
            json.field("constraints").array(instance.constraints(), rule -> json.object(() -> writeRule(json, rule)));
        }
        if (!instance.tolerance().isZero()) {
            exact(json.field("tolerance"), instance.tolerance());
        }
        json.text("tieBreak", Keywords.of(instance.tieBreak()));
        exact(json.field("timeLimitSeconds"), Rational.of(instance.timeLimit().toNanos(), 1_000_000_000));
    }

    private static void writeByName(
            JsonOutput json,
            String field,
            List<String> names,
            IntFunction<@Nullable Rational> numbers,
            @Nullable Rational usual) {
        int[] unusual = IntStream.range(0, names.size())
                .filter(index -> !Objects.equals(numbers.apply(index), usual))
                .toArray();
        if (unusual.length > 0) {
            json.field(field).object(() -> {
                for (int index : unusual) {
                    writeIfSet(json, names.get(index), numbers.apply(index));
                }
            });
        }
    }

    private static void writeRule(JsonOutput json, Constraint rule) {
        json.field("terms")
                .array(
                        rule.terms(),
                        term -> json.object(() -> {
                            json.text("agent", term.agent()).text("object", term.object());
                            writeIfSet(
                                    json,
                                    "coefficient",
                                    term.coefficient().equals(Rational.ONE) ? null : term.coefficient());
                        }));
        writeIfSet(json, "atLeast", rule.atLeast());
        writeIfSet(json, "atMost", rule.atMost());
    }

    private static void writeIfSet(JsonOutput json, String field, @Nullable Rational value) {
        if (value != null) {
            exact(json.field(field), value);
        }
    }

    private static void exact(JsonOutput json, Rational value) {
        String text = Numerals.exact(value);
        if (text.length() <= DOUBLE_SAFE_LENGTH && text.indexOf('/') < 0) {
            json.raw(text);
        } else {
            json.text(text);
        }
    }
}
