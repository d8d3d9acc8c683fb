package org.minshare.core.engine;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minshare.core.Stop;
import org.minshare.core.lp.LpSolver;
import org.minshare.core.market.Equilibrium;
import org.minshare.core.problem.Score;
import org.minshare.model.Division;
import org.minshare.model.Instance;
import org.minshare.model.PaymentRule;
import org.minshare.model.Rational;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.model.TieBreak;

/**
 * Solves one instance as three pure functions, which a thread pool or a broker carries messages between.
 *
 * <p>Each task gives one batch and one verdict. Verdicts may come twice, late or out of order; the answer is the same.
 * The engine reads no clock: the caller keeps the time limit and asks for the {@link #result} when it is up.
 *
 * <p>It is safe for many threads, and caches what it derives from the instance.
 */
public final class Engine {
    /** Of tasks, batches, verdicts and states. A job stored under another version must be searched afresh. */
    public static final int VERSION = 8;

    private final Draw draw;
    private final Instance instance;
    private final Variants variants;

    public Engine(Instance instance) {
        draw = new Draw(instance);
        this.instance = draw.instance();
        variants = new Variants(this.instance);
    }

    public Step start() {
        return start(WorkBudget.USUAL_STEPS_PER_TASK);
    }

    /** Starts with tasks of another size. Tiny ones make even a small instance go through many. */
    public Step start(long stepsPerTask) {
        return Planner.start(variants, stepsPerTask);
    }

    /** Searches for candidate graphs, for 10 to 40 ms, and up to 200 ms in a long job. */
    public Batch enumerate(Task task, Stop stop) {
        StageVariants searched = variants.get(task.trial());
        return task.stage().kind() == Stage.Kind.RELAX_REST
                ? RelaxedSearch.run(searched, task, stop)
                : new CandidateSearch(searched.get(task.stage()), task, stop).run();
    }

    /** Finds the best certified allocation on the candidates. */
    public Verdict evaluate(Batch batch, LpSolver solver, Stop stop) {
        return batch.graphs().isEmpty()
                ? Verdict.ofEmpty(batch)
                : new Evaluator(variants.get(batch.trial()).get(batch.stage()), solver, stop).run(batch);
    }

    /**
     * Folds in verdicts from the head of {@link State#awaited()} for as long as it has them, and ignores the rest. The
     * caller offers a verdict again while its id is awaited, and drops tasks and verdicts whose ids no longer are.
     */
    public Step advance(State state, Collection<Verdict> verdicts) {
        Map<Long, Verdict> byId = new HashMap<>();
        for (Verdict verdict : verdicts) {
            byId.put(verdict.id(), verdict);
        }
        return Planner.advance(variants, state, byId);
    }

    /**
     * Returns the certified answer so far.
     *
     * @param unfolded verdicts that are still waiting their turn, when the job is cut short
     */
    public Result result(State state, Collection<Verdict> unfolded, Duration elapsed) {
        WorkCounts work = state.work();
        Result.Stats stats = new Result.Stats(elapsed, work.nodes(), work.graphs(), work.lps());
        Agenda agenda = state.answer() != null ? state.answer() : soFar(state, unfolded);
        Agenda.Proved proved = agenda.proved();
        if (agenda.provesInfeasible()) {
            WaysOut waysOut = WaysOut.of(instance, null, state.trialOutcomes());
            return new Result(
                    Status.INFEASIBLE,
                    Rational.ZERO,
                    null,
                    false,
                    List.of(),
                    waysOut.remedies,
                    stats,
                    false,
                    waysOut.found,
                    false,
                    waysOut.isCutShort());
        }
        Agenda.Incumbent best = agenda.best();
        if (best == null && Auction.serves(instance) && instance.paymentRule() != PaymentRule.EQUAL_GAIN) {
            Division auctioned = draw.restore(Auction.division(instance));
            return new Result(Status.OPTIMAL, auctioned.cost(), auctioned, false, List.of(), List.of(), stats);
        }
        if (best == null) {
            return new Result(Status.UNKNOWN, proved.lowerBound(), null, false, List.of(), List.of(), stats);
        }
        Equilibrium equilibrium = best.solution().equilibrium();
        Division division = MoneyLayout.simplify(instance, variants.get(null).certify(best), equilibrium);
        int gap = division.cost().compareTo(proved.lowerBound());
        if (gap < 0) {
            throw new IllegalStateException("a certified allocation costs less than the lower bound");
        }
        WaysOut alternatives =
                instance.wantsAlternatives() ? WaysOut.of(instance, division, state.trialOutcomes()) : null;
        return new Result(
                gap == 0 ? Status.OPTIMAL : Status.FEASIBLE,
                proved.lowerBound(),
                draw.restore(division),
                gap == 0 && instance.tieBreak() == TieBreak.BALANCED && proved.balanced(),
                equilibrium == null || equilibrium.prices().isEmpty() ? List.of() : draw.byObject(equilibrium.prices()),
                List.of(),
                stats,
                gap == 0
                        && instance.allowsPayments()
                        && instance.paymentRule() == PaymentRule.LEAST
                        && proved.leastPaid(),
                alternatives == null ? List.of() : alternatives.found,
                gap == 0 && instance.allowsSales() && proved.leastLost(),
                alternatives != null && alternatives.isCutShort());
    }

    /** Returns the agenda with what the stage under way has found. */
    private Agenda soFar(State state, Collection<Verdict> unfolded) {
        TieBreak tieBreak = state.agenda().phase() == Agenda.Phase.FINISH ? instance.tieBreak() : TieBreak.FIRST;
        Solution best = state.best();
        Score toBeat = state.bounds().best();
        for (Verdict verdict : unfolded) {
            Solution found = verdict.best();
            if (found != null
                    && state.awaited().contains(verdict.id())
                    && (toBeat == null || found.score().beats(toBeat, tieBreak))) {
                best = found;
                toBeat = found.score();
            }
        }
        Stages stages = new Stages(variants.get(null), null, state.agenda());
        stages.note(best, state.bounds());
        return stages.agenda();
    }
}
