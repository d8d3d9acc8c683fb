package org.minshare.system.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.minshare.system.support.Stack;

/**
 * One thing that goes wrong.
 *
 * @param target a child of {@code up}, {@link #UP} itself, or {@link #DISK}
 */
public record Fault(Kind kind, String target) {
    static final String UP = "up";
    static final String DISK = "disk";

    private static final List<String> SERVERS = List.of("kafka", "postgres");

    /** With the chance of each among the random faults, in percent. */
    public enum Kind {
        KILL(46),
        KILL_UP(3),
        PAUSE(20),
        CUT(14),
        STALL(12),
        FULL_DISK(5);

        private final int percent;

        Kind(int percent) {
            this.percent = percent;
        }
    }

    /** A kill of each kind of process, a cut and a stall of each server's connections, and a full disk. */
    public static List<Fault> oneOfEach(Random random) {
        List<Fault> faults = new ArrayList<>(List.of(new Fault(Kind.KILL_UP, UP), new Fault(Kind.FULL_DISK, DISK)));
        Stack.CHILDREN.stream()
                .filter(child -> !child.endsWith("-2"))
                .forEach(child -> faults.add(new Fault(Kind.KILL, child)));
        for (String server : SERVERS) {
            faults.addAll(List.of(new Fault(Kind.CUT, server), new Fault(Kind.STALL, server)));
        }
        Collections.shuffle(faults, random);
        return faults;
    }

    public static Fault any(Random random) {
        Kind kind = pick(
                Stream.of(Kind.values())
                        .flatMap(each -> Collections.nCopies(each.percent, each).stream())
                        .toList(),
                random);
        return new Fault(
                kind,
                switch (kind) {
                    case KILL, PAUSE -> pick(Stack.CHILDREN, random);
                    case CUT, STALL -> pick(SERVERS, random);
                    case KILL_UP -> UP;
                    case FULL_DISK -> DISK;
                });
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
