package org.minshare.input;

import java.time.Duration;
import java.util.Optional;

/** The largest input that is accepted. */
public final class Limits {
    /** A set of agents is one {@code long}. */
    public static final int AGENTS = 64;

    public static final int OBJECTS = 100_000;
    public static final int VALUES = 400_000;
    public static final int CONSTRAINTS = 1_000;
    public static final int INPUT_BYTES = 16 * 1024 * 1024;
    public static final int JSON_DEPTH = 32;
    public static final int DIGITS = 40;
    public static final int EXPONENT = 40;

    /** Of the sum of an agent's values: 3,000 digits. */
    public static final int DENOMINATOR_BITS = 9_966;

    public static final Duration TIME_LIMIT = Duration.ofHours(24);

    private Limits() {}

    /** Says which limit a matrix with this many agents and objects passes, if any. */
    public static Optional<String> excess(int agents, long objects) {
        if (agents > AGENTS) {
            return Optional.of(agents + " agents. The limit is 64 agents.");
        }
        if (objects > OBJECTS) {
            return Optional.of(objects + " objects. The limit is 100,000 objects.");
        }
        if (agents * objects > VALUES) {
            return Optional.of(agents + " agents × " + objects + " objects. The limit is 400,000 values.");
        }
        return Optional.empty();
    }
}
