package org.minshare.core.lp;

import org.minshare.core.Stop;

/** Solves linear programs exactly. It is safe for many threads, and gives the same outcome for the same program. */
@FunctionalInterface
public interface LpSolver {
    LpOutcome maximise(LinearProgram program, Stop stop);
}
