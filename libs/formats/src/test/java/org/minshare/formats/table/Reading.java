package org.minshare.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.ReadOptions;
import org.minshare.formats.input.Instances;
import org.minshare.model.Instance;

/** Reading a table, and a short spelling of what was read. */
final class Reading {
    /** The estate that most fixtures spell in their own way. */
    static final String ESTATE = "[Zoé, Li] [Barn, Clock, Debt] 12000 350 -800 | 9500 0 -1601/2";

    private Reading() {}

    static InstanceDocument read(byte[] bytes, String... options) {
        Map<String, List<String>> named = new HashMap<>();
        for (int index = 0; index < options.length; index += 2) {
            named.put(options[index], List.of(options[index + 1]));
        }
        return Instances.read(bytes, ReadOptions.of(named));
    }

    /** Takes a table whose lines end in {@code ~}. */
    static InstanceDocument read(String table, String... options) {
        return read(table.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
    }

    static String brief(InstanceDocument document) {
        Instance instance = document.instance();
        return instance.agents() + " " + instance.objects() + " "
                + IntStream.range(0, instance.agentCount())
                        .mapToObj(agent -> IntStream.range(0, instance.objectCount())
                                .mapToObj(
                                        object -> instance.value(agent, object).toString())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" | "));
    }

    static String warnings(InstanceDocument document) {
        return String.join(" ", document.warnings());
    }
}
