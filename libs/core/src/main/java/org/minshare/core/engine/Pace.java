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
    private static final int TASKS_BEFORE_LONGER = 60;
    private static final int LONGEST_TASK = 5;
    private static final int WIDEST_WINDOW = 256;

    static Pace start(long stepsPerTask) {
        return new Pace(stepsPerTask, 0, 0, 0, 0);
    }

    /** Short tasks answer a small job quickly. A long job gets longer ones, which spend less on messages. */
    long budget() {
        return Math.max(stepsPerTask, Math.min(steps / TASKS_BEFORE_LONGER, LONGEST_TASK * stepsPerTask));
    }

    /** A wide window keeps many workers busy, but delays news. It opens as the job proves to be long. */
    int window() {
        return (int) Math.min(WIDEST_WINDOW, 1 + 3 * steps / (2 * budget()));
    }

    /** Half of the tasks are heuristics at first, and an eighth once they have long stopped paying. */
    private int tasksPerHeuristic() {
        return fruitless < 40 ? 2 : fruitless < 160 ? 4 : 8;
    }

    int proofTasks() {
        return window() - window() / tasksPerHeuristic();
    }

    /** Keeps to that share also while the proof has few tasks, as at the start of a level. */
    int heuristicsBeside(int openProofTasks) {
        return window() < 2 ? 0 : Math.max(1, openProofTasks / (tasksPerHeuristic() - 1));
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
