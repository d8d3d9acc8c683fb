package org.minshare.model;

import java.util.List;

/**
 * A way to give an infeasible instance a division.
 *
 * @param changes what to change, in order; more than one where no single change helps
 */
public record WayOut(List<Change> changes) {
    public WayOut {
        changes = List.copyOf(changes);
    }

    /** Returns the instance with every change made. */
    public Instance applyTo(Instance instance) {
        Instance changed = instance;
        for (Change change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }
}
