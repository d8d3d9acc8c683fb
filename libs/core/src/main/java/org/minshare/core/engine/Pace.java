package org.minshare.core.engine;

/**
 * How a job spends its work: how many tasks are open, how many of them are heuristics, and when the optional stages
 * give up. It counts steps and tasks, never time or workers, so the answer depends on neither.
 *
 * @param steps spent on this variant
 * @param optionalSteps spent since the answer was proved: on the tie-break, or on explaining
 * @param attempts heuristics started
 * @param fruitless heuristics in a row that found nothing better
 */
public record Pace(long stepsPerTask, long steps, long optionalSteps, int attempts, int fruitless) {
    /** About 50 ms. */
    static final long USUAL_STEPS_PER_TASK = 40_000_000;

    private static final long MOST_OPTIONAL_STEPS = 100 * USUAL_STEPS_PER_TASK;
    private static final int WIDEST_WINDOW = 256;

    static Pace start(long stepsPerTask) {
        return new Pace(stepsPerTask, 0, 0, 0, 0);
    }

    /** A wide window keeps many workers busy, but delays news. It opens as the job proves to be long. */
    int window() {
        return (int) Math.min(WIDEST_WINDOW, 1 + 3 * steps / (2 * stepsPerTask));
    }

    /** Half of the window at first, and an eighth once they have long stopped paying. */
    int heuristics() {
        return fruitless < 40 ? window() / 2 : fruitless < 160 ? window() / 4 : window() / 8;
    }

    boolean outOfOptionalSteps() {
        return optionalSteps >= MOST_OPTIONAL_STEPS;
    }

    Pace afterSpending(long more, boolean optional) {
        return new Pace(stepsPerTask, steps + more, optionalSteps + (optional ? more : 0), attempts, fruitless);
    }

    Pace afterStartingHeuristic() {
        return new Pace(stepsPerTask, steps, optionalSteps, attempts + 1, fruitless);
    }

    Pace afterHeuristic(boolean paid) {
        return new Pace(stepsPerTask, steps, optionalSteps, attempts, paid ? 0 : fruitless + 1);
    }
}
