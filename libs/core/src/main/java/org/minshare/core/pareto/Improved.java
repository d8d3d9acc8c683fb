package org.minshare.core.pareto;

import java.util.List;
import org.minshare.model.Allocation;
import org.minshare.model.Rational;

/**
 * An fPO allocation with at most n − 1 sharings.
 *
 * @param utilities for each agent, at least what they had before
 * @param weights the proof of Pareto optimality
 */
public record Improved(Allocation allocation, List<Rational> utilities, List<Rational> weights) {}
