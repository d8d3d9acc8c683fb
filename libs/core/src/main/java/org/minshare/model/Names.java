package org.minshare.model;

import static org.minshare.input.Wording.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minshare.input.Wording;

/** The distinct names of the agents, or of the objects. */
final class Names {
    private final String noun;
    private final List<String> list;
    private final Map<String, Integer> indices = new HashMap<>();

    Names(String field, String noun, String defaultPrefix, @Nullable List<String> given, int count) {
        this.noun = noun;
        list = given != null
                ? given
                : IntStream.rangeClosed(1, count)
                        .mapToObj(number -> defaultPrefix + " " + number)
                        .toList();
        if (list.size() != count) {
            throw Place.of(field)
                    .refusal(
                            "found %s names, but values has %s %s. Give one name for each.", list.size(), count, field);
        }
        for (int index = 0; index < count; index++) {
            String name = list.get(index);
            if (name.isBlank()) {
                throw Place.of(field).at(index).refusal("the name is empty. Give each %s a name.", noun);
            }
            if (indices.put(name, index) != null) {
                throw Place.of(field).at(index).refusal("%s appears twice. Names must be distinct.", quote(name));
            }
        }
    }

    static Names ofObjects(@Nullable List<String> given, int count) {
        return new Names("objects", "object", "Object", given, count);
    }

    List<String> list() {
        return list;
    }

    boolean contains(String name) {
        return indices.containsKey(name);
    }

    int indexOf(Place place, String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw place.refusal("no %s is named %s. %s", noun, quote(name), Wording.didYouMean(name, list));
        }
        return index;
    }

    /** Lays values given by name out by index. */
    Rational[] spread(String field, Map<String, Rational> byName, Rational fallback) {
        Rational[] spread = new Rational[list.size()];
        Arrays.fill(spread, fallback);
        byName.forEach((name, value) -> spread[indexOf(Place.of(field).within(name), name)] = value);
        return spread;
    }
}
