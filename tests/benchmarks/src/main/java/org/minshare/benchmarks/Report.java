package org.minshare.benchmarks;

import java.time.Duration;
import java.util.Collection;
import java.util.Locale;

/** Prints figures as they come, and summarises them. */
public final class Report {
    private Report() {}

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    public static void line(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }

    public static double millis(Duration duration) {
        return duration.toNanos() / 1e6;
    }

    public static double median(Collection<Double> figures) {
        double[] sorted =
                figures.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static double geometricMean(Collection<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }
}
