package org.minshare.formats;

import static org.minshare.input.Wording.didYouMean;
import static org.minshare.input.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.minshare.model.InvalidInputException;

/** What flags or query parameters say: how to read a file, and which of its options to override. */
public final class ReadOptions {
    /** The parameter that labels an instance. */
    public static final String NAME = "name";

    /** Every parameter: the label, each {@link InstanceOption} that has a flag, and each {@link TableOption}. */
    public static final List<String> NAMES = Stream.of(
                    Stream.of(NAME),
                    InstanceOption.withFlags().stream().map(ReadOptions::parameter),
                    Arrays.stream(TableOption.values()).map(TableOption::parameter))
            .flatMap(names -> names)
            .toList();

    public static final ReadOptions NONE = new ReadOptions(List.of(), TableOptions.NONE);

    private final List<Consumer<Draft>> overrides;
    private final TableOptions table;

    private ReadOptions(List<Consumer<Draft>> overrides, TableOptions table) {
        this.overrides = overrides;
        this.table = table;
    }

    /** Reads parameters by their {@link #NAMES}, and refuses one that is repeated but may not be. */
    public static ReadOptions of(Map<String, ? extends List<String>> parameters) {
        for (String name : parameters.keySet()) {
            if (!NAMES.contains(name)) {
                throw new InvalidInputException("No option is named " + quote(name) + ". " + didYouMean(name, NAMES));
            }
        }
        List<Consumer<Draft>> overrides = new ArrayList<>();
        given(parameters, NAME, false).forEach(label -> overrides.add(draft -> draft.name = label));
        for (InstanceOption option : InstanceOption.withFlags()) {
            List<String> texts = given(parameters, parameter(option), option.isRepeatable());
            if (!texts.isEmpty()) {
                overrides.add(option.parse(parameter(option), texts));
            }
        }
        return new ReadOptions(overrides, TableOptions.of(parameters));
    }

    public TableOptions table() {
        return table;
    }

    /** Returns the agents that the parameters name as eligible, by object. */
    public Map<String, List<String>> eligible() {
        Draft overridden = new Draft();
        override(overridden);
        return overridden.eligible;
    }

    void override(Draft draft) {
        overrides.forEach(override -> override.accept(draft));
    }

    private static List<String> given(Map<String, ? extends List<String>> parameters, String name, boolean repeatable) {
        List<String> texts = parameters.get(name);
        if (texts != null && texts.size() > 1 && !repeatable) {
            throw new InvalidInputException(name + ": found " + UserText.quoteAll(texts) + ". Give it once.");
        }
        return texts == null ? List.of() : texts;
    }

    private static String parameter(InstanceOption option) {
        return Objects.requireNonNull(option.parameter());
    }
}
