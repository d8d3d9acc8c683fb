package org.minshare.formats;

import static org.minshare.core.input.Wording.didYouMean;
import static org.minshare.core.input.Wording.quote;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.table.TableOptions;
import org.minshare.model.Fairness;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** What flags or query parameters say: how to read a file, and which of its options to override. */
public final class ReadOptions {
    public static final List<String> NAMES = List.of(
            "name",
            "fairness",
            "objective",
            "tieBreak",
            "timeLimitSeconds",
            "tolerance",
            "indivisible",
            "entitlement",
            "rows",
            "decimal",
            "encoding",
            "sheet");
    public static final ReadOptions NONE = new ReadOptions(TableOptions.NONE);

    private final List<Consumer<Draft>> overrides = new ArrayList<>();
    private @Nullable Fairness fairness;
    private final TableOptions table;

    private ReadOptions(TableOptions table) {
        this.table = table;
    }

    /** Reads options by their {@link #NAMES}. Only {@code indivisible} and {@code entitlement} may repeat. */
    public static ReadOptions of(Map<String, ? extends List<String>> parameters) {
        ReadOptions options = new ReadOptions(TableOptions.of(parameters));
        parameters.forEach((name, values) -> {
            if (!NAMES.contains(name)) {
                throw new InvalidInputException("No option is named " + quote(name) + ". " + didYouMean(name, NAMES));
            }
            if (values.size() > 1 && !name.equals("indivisible") && !name.equals("entitlement")) {
                throw new InvalidInputException(name + ": found " + UserText.quoteAll(values) + ". Give it once.");
            }
            values.forEach(value -> options.set(name, value));
        });
        return options;
    }

    public TableOptions table() {
        return table;
    }

    void override(Draft draft) {
        if (fairness != null) {
            if (draft.fairness == Fairness.MAX_NASH && fairness != Fairness.MAX_NASH && !draft.tolerance.isZero()) {
                draft.tolerance = Rational.ZERO;
                draft.warnings.add("tolerance: not used, because it belongs to max-nash, which was overridden.");
            }
            draft.fairness = fairness;
        }
        overrides.forEach(override -> override.accept(draft));
    }

    private void set(String name, String value) {
        switch (name) {
            case "name" -> overrides.add(draft -> draft.name = value);
            case "fairness" -> fairness = Keywords.parse(name, value, Fairness.class);
            case "objective" -> {
                Objective objective = Keywords.parse(name, value, Objective.class);
                overrides.add(draft -> draft.objective = objective);
            }
            case "tieBreak" -> {
                TieBreak tieBreak = Keywords.parse(name, value, TieBreak.class);
                overrides.add(draft -> draft.tieBreak = tieBreak);
            }
            case "timeLimitSeconds" -> {
                Duration limit = Draft.timeLimit(number(name, value));
                overrides.add(draft -> draft.timeLimit = limit);
            }
            case "tolerance" -> {
                Rational tolerance = number(name, value);
                overrides.add(draft -> draft.tolerance = tolerance);
            }
            case "indivisible" -> overrides.add(draft -> draft.indivisible.add(value));
            case "entitlement" -> addEntitlement(value);
            default -> {}
        }
    }

    private void addEntitlement(String assignment) {
        int equals = assignment.lastIndexOf('=');
        if (equals < 0) {
            throw new InvalidInputException(
                    "entitlement: found " + quote(assignment) + ". Give a name and a number, such as Alice=2.");
        }
        Rational entitlement = number("entitlement", assignment.substring(equals + 1));
        overrides.add(draft -> draft.entitlements.put(assignment.substring(0, equals), entitlement));
    }

    private static Rational number(String name, String value) {
        try {
            return Numerals.parse(value.strip());
        } catch (NumberFormatException e) {
            throw new InvalidInputException(name + ": found " + quote(value) + ". " + e.getMessage());
        }
    }
}
