package org.minshare.formats;

import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minshare.core.input.Limits;
import org.minshare.model.Constraint;
import org.minshare.model.Fairness;
import org.minshare.model.Instance;
import org.minshare.model.InvalidInputException;
import org.minshare.model.Objective;
import org.minshare.model.Rational;
import org.minshare.model.TieBreak;

/** What a file says besides its matrix. It is judged only after the user's overrides, which may put it right. */
public final class Draft {
    public final List<String> warnings = new ArrayList<>();
    public final Map<String, Rational> entitlements = new LinkedHashMap<>();
    public final Map<String, Rational> sharingCosts = new LinkedHashMap<>();
    public final Map<String, Rational> minUtilities = new LinkedHashMap<>();
    public final Set<String> indivisible = new LinkedHashSet<>();
    public final List<Constraint> constraints = new ArrayList<>();
    public @Nullable String name;
    public @Nullable String metadata;
    public @Nullable Fairness fairness;
    public @Nullable Objective objective;
    public @Nullable TieBreak tieBreak;
    public @Nullable Duration timeLimit;
    public Rational tolerance = Rational.ZERO;

    /** Converts a time limit, rounding up so that a tiny one stays above 0. */
    public static Duration timeLimit(Rational seconds) {
        if (seconds.signum() <= 0 || seconds.compareTo(Rational.of(Limits.TIME_LIMIT.toSeconds())) > 0) {
            throw new InvalidInputException("timeLimitSeconds: found " + Numerals.exact(seconds)
                    + ". It must be above 0, and the limit is 86400 (24 hours).");
        }
        return Duration.ofNanos(
                Numerals.round(seconds, 9, RoundingMode.CEILING).unscaledValue().longValueExact());
    }

    /** Completes a builder that holds the values and the names. */
    public InstanceDocument finish(Instance.Builder builder, ReadOptions options) {
        options.override(this);
        builder.entitlements(entitlements)
                .sharingCosts(sharingCosts)
                .minUtilities(minUtilities)
                .indivisible(indivisible)
                .constraints(constraints)
                .tolerance(tolerance);
        if (fairness != null) {
            builder.fairness(fairness);
        }
        if (objective != null) {
            builder.objective(objective);
        }
        if (tieBreak != null) {
            builder.tieBreak(tieBreak);
        }
        if (timeLimit != null) {
            builder.timeLimit(timeLimit);
        }
        Instance instance = builder.build();
        instance.agents().forEach(agent -> UserText.checkName("agents", agent));
        instance.objects().forEach(object -> UserText.checkName("objects", object));
        String label = name == null ? null : UserText.checkName("name", name);
        return new InstanceDocument(label, instance, metadata, warnings, null);
    }
}
