package org.minshare;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.minshare.core.Stop;
import org.minshare.core.engine.Batch;
import org.minshare.core.engine.Engine;
import org.minshare.core.engine.State;
import org.minshare.core.engine.Step;
import org.minshare.core.engine.Task;
import org.minshare.core.engine.Verdict;
import org.minshare.lp.CertifiedGlop;
import org.minshare.model.Instance;
import org.minshare.model.Result;
import org.minshare.model.Status;
import org.minshare.reference.Estates;
import org.minshare.reference.Option;
import org.minshare.reference.Seeds;
import org.minshare.reference.Values;

/** Threads, timing and an unreliable transport change nothing in the answer. */
class SameAnswerTest {
    private static final long SMALL_TASK = 200_000;

    @AutoClose
    private static final Solver ONE_THREAD = Solver.create(1);

    @AutoClose
    private static final Solver THREE_THREADS = Solver.create(3);

    @Test
    void oneThreadAndThreeAgree() {
        Seeds.check(
                "threads",
                4,
                random -> Seeds.fair(random, Values.SIMILAR, 10, 20),
                (instance, random) -> assertSame(THREE_THREADS.solve(instance), ONE_THREAD.solve(instance)));
    }

    @Test
    void duplicatedDelayedAndReorderedMessagesChangeNothing() {
        AtomicInteger mostOpenTasks = new AtomicInteger();

        Seeds.check(
                "messages",
                8,
                SameAnswerTest::draw,
                (instance, random) -> assertSame(
                        solveOverBadTransport(instance, random, mostOpenTasks), InOrder.solve(instance, SMALL_TASK)));

        assertThat(mostOpenTasks)
                .as("tasks open at once, without which nothing was reordered")
                .hasValueGreaterThan(2);
    }

    @Test
    void estatesGetTheSamePaymentsAndWaysOutOnAnyTransport() {
        Seeds.check(
                "estates",
                15,
                random -> Option.PAYMENTS.apply(random, Estates.draw(random, 4, 7)),
                (instance, random) -> {
                    assertSame(THREE_THREADS.solve(instance), ONE_THREAD.solve(instance));
                    assertSame(
                            solveOverBadTransport(instance, random, new AtomicInteger()),
                            InOrder.solve(instance, SMALL_TASK));
                });
    }

    /** Large enough for searches of several tasks, by edges and by groups. */
    private static Instance draw(Random random) {
        Values kind = random.nextBoolean() ? Values.SIMILAR : Values.NEARLY_IDENTICAL_AGENTS;
        Instance instance = Seeds.fair(random, kind, 5, 8 + random.nextInt(3));
        return random.nextInt(4) == 0 ? Option.INDIVISIBLE.apply(random, instance) : instance;
    }

    /** Delivers any message next, often keeps a copy for later, and now and then restarts with an empty cache. */
    private static Result solveOverBadTransport(Instance instance, Random random, AtomicInteger mostOpenTasks) {
        Engine engine = new Engine(instance);
        Step start = engine.start(SMALL_TASK);
        State state = start.state();
        List<Object> inFlight = new ArrayList<>(start.tasks());
        List<Verdict> delivered = new ArrayList<>();
        while (!inFlight.isEmpty()) {
            engine = random.nextInt(10) == 0 ? new Engine(instance) : engine;
            int index = random.nextInt(inFlight.size());
            Object message = random.nextInt(5) == 0 ? inFlight.get(index) : inFlight.remove(index);
            if (message instanceof Task task) {
                inFlight.add(engine.enumerate(task, Stop.NEVER));
            } else if (message instanceof Batch batch) {
                inFlight.add(engine.evaluate(batch, new CertifiedGlop(), Stop.NEVER));
            } else {
                delivered.add((Verdict) message);
                Collections.shuffle(delivered, random);
                Step step = engine.advance(state, delivered);
                state = step.state();
                inFlight.addAll(step.tasks());
                mostOpenTasks.accumulateAndGet(state.awaited().size(), Math::max);
            }
        }
        assertThat(state.finished()).isTrue();
        return engine.result(state, delivered, Duration.ZERO);
    }

    private static void assertSame(Result actual, Result expected) {
        assertThat(actual.status()).isEqualTo(expected.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(actual.division()).isEqualTo(expected.division());
        assertThat(actual.balanced()).isEqualTo(expected.balanced());
        assertThat(actual.leastPaid()).isEqualTo(expected.leastPaid());
        assertThat(actual.waysOut()).isEqualTo(expected.waysOut());
        assertThat(actual.remedies()).isEqualTo(expected.remedies());
        assertThat(actual.stats().nodes()).isEqualTo(expected.stats().nodes());
    }
}
