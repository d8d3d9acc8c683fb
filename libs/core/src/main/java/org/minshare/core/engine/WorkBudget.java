package org.minshare.core.engine;

/**
 * How a job spends its work: how many tasks are open, how many of them are heuristics, and when the optional stages
 * give up. It counts steps and tasks, never time or workers, so the answer depends on neither.
 *
 * @param steps spent on this stage
 * @param optionalSteps spent since the answer was proved: on the payment, on the tie-break, or on a trial
 * @param attempts heuristics started
 * @param fruitless heuristics in a row that found nothing better
 */
public record WorkBudget(long stepsPerTask, long steps, long optionalSteps, int attempts, int fruitless) {
    /** About 40 ms. */
    static final long USUAL_STEPS_PER_TASK = 40_000_000;

    static final long MOST_OPTIONAL_STEPS = 100 * USUAL_STEPS_PER_TASK;

    private static final int SHORTEST_PER_USUAL = 4;

    /** With so many tasks open, each has the usual length. In the widest window it has about five times that. */
    private static final double OPEN_AT_USUAL_LENGTH = 64;

    /** Until so many tasks are open, each gives away all of its large alternatives, and from then on the largest third. */
    private static final int OPEN_WHEN_SPREAD = 32;

    private static final int WIDEST_WINDOW = 512;

    /** With fewer tasks than this open, workers may be idle. */
    private static final int AMPLE_TASKS = 400;

    /** Until this many heuristics have failed in a row, the next level may well turn out not to be needed. */
    private static final int SETTLED = 5;

    static WorkBudget start(long stepsPerTask) {
        return new WorkBudget(stepsPerTask, 0, 0, 0, 0);
    }

    /** A part of the tree is split only when its task ends, so tasks are short while few are open. Long ones save messages. */
    long budget(int openProofTasks) {
        double length = StrictMath.pow(openProofTasks / OPEN_AT_USUAL_LENGTH, 0.75);
        return (long) Math.ceil(Math.max(1.0 / SHORTEST_PER_USUAL, length) * (double) stepsPerTask);
    }

    /** Returns a short budget at the usual length, for a search that suffers from being cut. */
    static long stretched(long budget) {
        return Math.max(budget, Math.min(SHORTEST_PER_USUAL * budget, USUAL_STEPS_PER_TASK));
    }

    /** Returns into how many tasks the rest of one is cut, if the window has room. It gives away one alternative at least. */
    static int pieces(int largeAlternatives, int openProofTasks) {
        return 1 + Math.max(1, openProofTasks < OPEN_WHEN_SPREAD ? largeAlternatives : largeAlternatives / 3);
    }

    /** A wide window keeps many workers busy, but delays news. It opens as the job proves to be long. */
    int window() {
        return (int) Math.min(WIDEST_WINDOW, 1 + 16 * steps / stepsPerTask);
    }

    /** Half of the tasks are heuristics at first, and a sixteenth once they have stopped paying. */
    private int tasksPerHeuristic() {
        return fruitless < 6 ? 2 : fruitless < 18 ? 4 : fruitless < 40 ? 8 : 16;
    }

    int proofTasks() {
        return window() - window() / tasksPerHeuristic();
    }

    /** Keeps to that share also while the proof has few tasks, as at the start of a level. */
    int heuristicsBeside(int openProofTasks) {
        return window() < 2 ? 0 : Math.max(1, openProofTasks / (tasksPerHeuristic() - 1));
    }

    boolean hasSettled() {
        return fruitless >= SETTLED;
    }

    boolean mayStartNextLevel(int openProofTasks) {
        return hasSettled() && nextLevelTasksBeside(openProofTasks) > 0;
    }

    /** The next level grows while this one drains, so that workers need not wait for either. */
    int nextLevelTasksBeside(int openProofTasks) {
        return Math.min(proofTasks(), AMPLE_TASKS) - 2 * openProofTasks;
    }

    boolean outOfOptionalSteps() {
        return optionalSteps >= MOST_OPTIONAL_STEPS;
    }

    WorkBudget afterSpending(long more, boolean optional) {
        return new WorkBudget(stepsPerTask, steps + more, optionalSteps + (optional ? more : 0), attempts, fruitless);
    }

    WorkBudget withFreshOptionalSteps() {
        return new WorkBudget(stepsPerTask, steps, 0, attempts, fruitless);
    }

    WorkBudget afterStartingHeuristic() {
        return new WorkBudget(stepsPerTask, steps, optionalSteps, attempts + 1, fruitless);
    }

    WorkBudget afterHeuristic(boolean paid) {
        return new WorkBudget(stepsPerTask, steps, optionalSteps, attempts, paid ? 0 : fruitless + 1);
    }
}
