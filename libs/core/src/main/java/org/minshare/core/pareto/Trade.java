package org.minshare.core.pareto;

import java.util.List;
import org.minshare.model.Rational;

/**
 * Transfers that together harm nobody and help somebody: the proof that an allocation is not Pareto-optimal.
 *
 * @param transfers nobody gives more than they hold
 * @param gains the change in each agent's utility
 */
public record Trade(List<Transfer> transfers, List<Rational> gains) {
    /** One agent hands another this share of the whole object. */
    public record Transfer(int from, int to, int object, Rational share) {}
}
