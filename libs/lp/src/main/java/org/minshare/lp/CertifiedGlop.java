package org.minshare.lp;

import org.minshare.core.Stop;
import org.minshare.core.lp.LinearProgram;
import org.minshare.core.lp.LpOutcome;
import org.minshare.core.lp.LpSolver;

/**
 * GLOP solves the program in floating point, and an exact simplex rebuilds the answer from GLOP's basis, pivoting on if
 * that basis was wrong. Where GLOP's native libraries can't load, the exact simplex works alone and reaches the same
 * point.
 */
public final class CertifiedGlop implements LpSolver {
    /** Loads the native libraries now and not at the first program, and says whether they loaded. */
    public static boolean preload() {
        return Natives.LOADED;
    }

    @Override
    public LpOutcome maximise(LinearProgram linearProgram, Stop stop) {
        stop.check();
        Program program = Program.of(linearProgram);
        Basis guess = Natives.LOADED ? Glop.solve(program) : Basis.origin();
        return new ExactSimplex(program, stop).solveFrom(guess);
    }
}
