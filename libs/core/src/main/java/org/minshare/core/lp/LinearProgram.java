package org.minshare.core.lp;

import java.util.List;
import org.minshare.model.Rational;

/**
 * Maximise objective · x, subject to x ≥ 0 and every row. The objective must be bounded above.
 *
 * @param objective a coefficient per variable
 * @param rows the inequalities
 */
public record LinearProgram(List<Rational> objective, List<Row> rows) {
    /** The sum of coefficients[k] × x[variables[k]] is at least the bound. No variable appears twice. */
    public record Row(int[] variables, Rational[] coefficients, Rational atLeast) {}
}
