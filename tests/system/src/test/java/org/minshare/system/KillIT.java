package org.minshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minshare.system.support.Answers.assertDone;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.minshare.harness.Launcher;
import org.minshare.harness.Reply;
import org.minshare.local.process.Signal;
import org.minshare.system.support.Answers;
import org.minshare.system.support.Eventually;
import org.minshare.system.support.Instances;
import org.minshare.system.support.Stack;

/**
 * Submits jobs while processes are killed and paused, and shows that each is stored once, with the allocation that
 * {@code solve} gives. The properties {@code kill.jobs}, {@code kill.faults} and {@code kill.seed} set its size.
 */
@Order(5)
@ExtendWith(Stack.Shared.class)
class KillIT {
    private static final String UP = "up";
    private static final List<String> KINDS = List.of(
            "kafka", "postgres", "api-gateway", "results-service", "enumerator-service", "lp-worker-service", UP);
    private static final int JOBS = Integer.getInteger("kill.jobs", 70);
    private static final int FAULTS = Integer.getInteger("kill.faults", KINDS.size());
    private static final long SEED = Long.getLong("kill.seed", 1);
    private static final int MOST_DISTINCT_SEARCHES = 12;
    private static final int CLIENTS = 4;
    private static final int LONGEST_PAUSE_MILLIS = 10_000;

    private record Fault(String target, boolean pause) {}

    private record Job(String name, int instance, Future<String> id) {}

    private final Stack stack;
    private final Random random = new Random(SEED);
    private final ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    private final List<ObjectNode> instances = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final AtomicInteger retries = new AtomicInteger();

    KillIT(Stack stack) {
        this.stack = stack;
    }

    @AfterEach
    void stopClients() {
        clients.shutdownNow();
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void noAcceptedJobIsLostDoubledStuckOrWrong() throws Exception {
        int searches = Math.min(MOST_DISTINCT_SEARCHES, Math.max(2, FAULTS / 3));
        IntStream.range(0, searches).forEach(i -> instances.add(Instances.medium(SEED + i)));
        IntStream.range(0, JOBS).forEach(i -> instances.add(Instances.small(random.nextLong())));
        List<JsonNode> expected = Answers.ofSolve(instances);

        long began = System.nanoTime();
        List<Fault> faults = schedule();
        int midSearch = 0;
        for (int turn = 0; turn < FAULTS; turn++) {
            Job search = submit(turn % searches);
            // After the first of each kind, a third of the faults come before the system is over the last one.
            if ((turn < KINDS.size() || random.nextInt(3) > 0) && isCaughtSearching(search)) {
                midSearch++;
            }
            IntStream.range(turn * JOBS / FAULTS, (turn + 1) * JOBS / FAULTS).forEach(i -> submit(searches + i));
            Thread.sleep(random.nextInt(150));
            inflict(faults.get(turn));
        }

        for (Job job : jobs) {
            job.id.get();
        }
        stack.awaitHealthy();
        for (Job job : jobs) {
            assertDone(awaitEnd(job.id.get()), expected.get(job.instance));
        }
        assertThat(stack.gateway().list("limit=500"))
                .extracting(job -> job.path("name").asText())
                .filteredOn(name -> name.startsWith("kill-"))
                .containsExactlyInAnyOrderElementsOf(
                        jobs.stream().map(Job::name).toList());
        assertThat(midSearch).as("faults that met a search under way").isPositive();
        System.out.printf(
                "%d jobs through %d kills (%d of up itself) and %d pauses in %d s; %d faults were aimed at a search"
                        + " under way; %d requests were repeated. None lost, doubled, stuck or wrong.%n",
                jobs.size(),
                faults.stream().filter(fault -> !fault.pause).count(),
                faults.stream().filter(fault -> fault.target.equals(UP)).count(),
                faults.stream().filter(Fault::pause).count(),
                Duration.ofNanos(System.nanoTime() - began).toSeconds(),
                midSearch,
                retries.get());
    }

    /** A kill of each kind of process, and then kills and pauses at random. */
    private List<Fault> schedule() {
        List<Fault> faults = new ArrayList<>();
        for (String kind : KINDS) {
            boolean numbered = !kind.equals(UP) && !Stack.CHILDREN.contains(kind);
            faults.add(new Fault(numbered ? kind + "-" + (1 + random.nextInt(2)) : kind, false));
        }
        Collections.shuffle(faults, random);
        while (faults.size() < FAULTS) {
            String child = Stack.CHILDREN.get(random.nextInt(Stack.CHILDREN.size()));
            faults.add(random.nextInt(25) == 0 ? new Fault(UP, false) : new Fault(child, random.nextInt(3) == 0));
        }
        return faults.subList(0, FAULTS);
    }

    private void inflict(Fault fault) throws Exception {
        if (fault.target.equals(UP)) {
            List<ProcessHandle> orphans = stack.up().process().children().toList();
            stack.up().process().destroyForcibly().waitFor();
            stack.restart(Launcher.projectRoot().resolve("minshare"));
            assertThat(orphans).allMatch(orphan -> orphan.info().command().isEmpty(), "ended by the next up");
        } else if (fault.pause) {
            ProcessHandle child = stack.child(fault.target);
            List<ProcessHandle> family =
                    Stream.concat(Stream.of(child), child.descendants()).toList();
            family.forEach(Signal.STOP::send);
            try {
                Thread.sleep(random.nextInt(LONGEST_PAUSE_MILLIS));
            } finally {
                family.forEach(Signal.CONT::send);
            }
        } else {
            Signal.KILL.send(stack.child(fault.target));
        }
    }

    /** Submits as a careful client does: again with the same key, until the job is accepted. */
    private Job submit(int instance) {
        String name = "kill-" + jobs.size();
        String body = instances.get(instance).deepCopy().put("name", name).toString();
        Job job = new Job(name, instance, clients.submit(() -> {
            Reply accepted = outlast(() -> stack.gateway().post("/v1/jobs", body, "Idempotency-Key", name));
            String id = accepted.expect(202).json().path("id").asText();
            read(id); // never 404 once accepted
            return id;
        }));
        jobs.add(job);
        return job;
    }

    /** Waits until the job's search has begun, and tells whether it is still going on. */
    private boolean isCaughtSearching(Job job) throws Exception {
        String id = job.id.get();
        Eventually.holds(job.name + " begins", () -> read(id).hasNonNull("result"));
        return read(id).path("state").asText().equals("running");
    }

    private JsonNode read(String id) throws Exception {
        return outlast(() -> stack.gateway().get("/v1/jobs/" + id)).expect(200).json();
    }

    private JsonNode awaitEnd(String id) throws Exception {
        return outlast(() -> stack.gateway().get("/v1/jobs/" + id, "Prefer", "wait=150"))
                .expect(200)
                .json();
    }

    /** Repeats a request while the gateway is away or asks for that. */
    private Reply outlast(Callable<Reply> request) throws Exception {
        AtomicReference<Reply> reply = new AtomicReference<>();
        retries.decrementAndGet();
        Eventually.holds("the gateway answers", () -> {
            retries.incrementAndGet();
            reply.set(request.call());
            return reply.get().status() != 503 && reply.get().status() != 429;
        });
        return reply.get();
    }
}
