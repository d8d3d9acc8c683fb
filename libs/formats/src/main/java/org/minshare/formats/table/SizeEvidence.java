package org.minshare.formats.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A house and a clock differ by far more than two heirs' views of either, which shows what side the objects are on. */
final class SizeEvidence {
    private static final double LEAST_RATIO = 1.8;

    /** Of the variance between lines to that within them, where few numbers leave much to chance. */
    private static final double LEAST_F_OF_FEW = 60;

    private static final double LEAST_F = 20;
    private static final int FEW_DEGREES_OF_FREEDOM = 6;

    private SizeEvidence() {}

    /** Tells whether the amounts differ much from line to line and little along each, by an F-test on logarithms. */
    static boolean areObjects(List<Line> lines, List<Line> across, DecimalMark mark) {
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        double within = 0;
        double sum = 0;
        double squaredMeans = 0;
        long count = 0;
        for (Line line : lines) {
            double[] logs = across.stream()
                    .mapToDouble(other -> Math.abs(mark.approximate(line.at(other))))
                    .filter(amount -> amount > 0)
                    .map(Math::log)
                    .toArray();
            if (logs.length > 0) {
                double mean = Arrays.stream(logs).average().orElseThrow();
                means.accept(mean);
                within += Arrays.stream(logs)
                        .map(log -> (log - mean) * (log - mean))
                        .sum();
                sum += logs.length * mean;
                squaredMeans += logs.length * mean * mean;
                count += logs.length;
            }
        }
        long freedom = count - means.getCount();
        if (means.getCount() < 2 || freedom < 3 || means.getMax() - means.getMin() < Math.log(LEAST_RATIO)) {
            return false;
        }
        double between = (squaredMeans - sum * sum / count) / (means.getCount() - 1);
        return between >= (freedom < FEW_DEGREES_OF_FREEDOM ? LEAST_F_OF_FEW : LEAST_F) * within / freedom;
    }
}
