package org.minshare.formats.json;

import static org.minshare.core.input.Wording.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minshare.core.input.Limits;
import org.minshare.formats.Draft;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.UserText;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** Reads the fields of one instance, in any order. */
final class InstanceParser {
    private static final List<String> FIELDS = List.of(
            "values",
            "agents",
            "objects",
            "fairness",
            "entitlements",
            "objective",
            "sharingCosts",
            "indivisible",
            "minUtilities",
            "constraints",
            "tolerance",
            "tieBreak",
            "timeLimitSeconds",
            "name",
            "metadata",
            "allocation");

    private final Draft draft = new Draft();
    private @Nullable List<String> agents;
    private @Nullable List<String> objects;
    private @Nullable MatrixField values;
    private @Nullable MatrixField allocation;

    InstanceParser(JsonCursor cursor, List<String> warnings) {
        draft.warnings.addAll(warnings);
        if (cursor.isArray()) {
            readField("values", cursor);
            return;
        }
        cursor.fields("an object with values, or a list of rows", FIELDS, field -> {
            // Many serializers write null for an option that is not set.
            if (!cursor.isNull() || field.equals("metadata")) {
                readField(field, cursor);
            }
        });
    }

    InstanceDocument document(ReadOptions options) {
        if (values == null) {
            throw new InvalidInputException(
                    "values: the field is missing. Give a row per agent, such as \"values\": [[4, 1], [2, 5]].");
        }
        if (objects == null && values.isMixed()) {
            throw new InvalidInputException("values: some rows name their objects and others are plain lists."
                    + " Write all rows the same way, or give the order in objects.");
        }
        List<String> agentNames = agents != null ? agents : values.agents();
        List<String> objectNames = objects != null ? objects : values.objects();
        Instance.Builder builder = Instance.builder(values.arrange(agentNames, objectNames, (agent, missing) -> {
            draft.warnings.add("values: %s gave no value for %s. Taken as 0."
                    .formatted(
                            agentNames != null && agent < agentNames.size()
                                    ? quote(agentNames.get(agent))
                                    : "Agent " + (agent + 1),
                            UserText.quoteAll(missing)));
        }));
        if (agentNames != null) {
            builder.agents(agentNames);
        }
        if (objectNames != null) {
            builder.objects(objectNames);
        }
        InstanceDocument read = draft.finish(builder, options);
        return new InstanceDocument(
                read.name(),
                read.instance(),
                read.metadata(),
                read.warnings(),
                allocation == null ? null : AllocationField.resolve(allocation, read.instance()));
    }

    private void readField(String field, JsonCursor cursor) {
        switch (field) {
            case "values" -> values = new MatrixField(field, cursor, Limits.DIGITS);
            case "allocation" -> allocation = new MatrixField(field, cursor, AllocationField.FRACTION_DIGITS);
            case "agents" -> agents = readNames(cursor, new ArrayList<>(), Side.AGENTS);
            case "objects" -> objects = readNames(cursor, new ArrayList<>(), Side.OBJECTS);
            case "indivisible" -> readNames(cursor, draft.indivisible, Side.OBJECTS);
            case "entitlements" -> readNumbers(cursor, draft.entitlements, Side.AGENTS);
            case "minUtilities" -> readNumbers(cursor, draft.minUtilities, Side.AGENTS);
            case "sharingCosts" -> readNumbers(cursor, draft.sharingCosts, Side.OBJECTS);
            case "constraints" -> draft.constraints.addAll(ConstraintsField.read(cursor));
            case "fairness" -> draft.fairness = cursor.keyword(Fairness.class);
            case "objective" -> draft.objective = cursor.keyword(Objective.class);
            case "tieBreak" -> draft.tieBreak = cursor.keyword(TieBreak.class);
            case "tolerance" -> draft.tolerance = cursor.number();
            case "timeLimitSeconds" -> draft.timeLimit = Draft.timeLimit(cursor.number());
            case "name" -> draft.name = cursor.text();
            case "metadata" -> draft.metadata = cursor.raw();
            default -> throw new IllegalStateException(field);
        }
    }

    private static <C extends Collection<String>> C readNames(JsonCursor cursor, C names, Side side) {
        String field = cursor.path();
        cursor.elements("a list of names, such as [\"" + side.example + "\"]", index -> {
            side.checkCount(field, index + 1);
            names.add(cursor.text());
        });
        return names;
    }

    private static void readNumbers(JsonCursor cursor, Map<String, Rational> numbers, Side side) {
        String field = cursor.path();
        cursor.members("numbers by name, such as {\"" + side.example + "\": 2}", name -> {
            side.checkCount(field, numbers.size() + 1);
            numbers.put(name, cursor.number());
        });
    }

    private enum Side {
        AGENTS(Limits.AGENTS, "64 agents", "Alice"),
        OBJECTS(Limits.OBJECTS, "100,000 objects", "house");

        private final int limit;
        private final String limitInWords;
        private final String example;

        Side(int limit, String limitInWords, String example) {
            this.limit = limit;
            this.limitInWords = limitInWords;
            this.example = example;
        }

        void checkCount(String field, int count) {
            if (count > limit) {
                throw new InvalidInputException(field + ": found more than the limit of " + limitInWords + ".");
            }
        }
    }
}
