package org.minshare.benchmarks;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Simulates a recorded job on many workers, each one core.
 *
 * <p>A free worker takes the open task with the lowest id. A task takes one hop to reach it and two more to come back
 * as a verdict. The job's commits run one at a time. A task that was never folded costs the mean, and once started it
 * runs to its end even if it becomes void.
 */
final class Replay {
    /**
     * What surrounds the work.
     *
     * @param verdictsPerCommit how many waiting verdicts one commit may store
     */
    record Transport(double hopMillis, double commitMillis, int verdictsPerCommit) {}

    /** The job's time, and the fractions of it that the workers and the commits were busy. */
    record Outcome(double millis, double workersBusy, double commitsBusy) {}

    private record Event(double time, long order, Runnable action) {}

    private final Recording recording;
    private final Transport transport;
    private final int workers;
    private final double meanCost;
    private final Map<Long, Double> costs = new HashMap<>();
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingDouble(Event::time).thenComparingLong(Event::order));
    private final NavigableSet<Long> ready = new TreeSet<>();
    private final Set<Long> voided = new HashSet<>();
    private final Deque<Long> arrived = new ArrayDeque<>();
    private final Set<Long> stored = new HashSet<>();
    private double now;
    private long scheduled;
    private int busyWorkers;
    private boolean committing;
    private int folded;

    Replay(Recording recording, int workers, Transport transport) {
        this.recording = recording;
        this.workers = workers;
        this.transport = transport;
        recording.folds().forEach(fold -> costs.put(fold.task(), fold.millis()));
        meanCost = recording.millis() / recording.folds().size();
    }

    Outcome run() {
        double working = 0;
        double storing = 0;
        publish(recording.first());
        while (folded < recording.folds().size()) {
            Event event = events.remove();
            working += (event.time() - now) * busyWorkers;
            storing += committing ? event.time() - now : 0;
            now = event.time();
            event.action().run();
            startTasks();
            startCommit();
        }
        return new Outcome(now, working / workers / now, storing / now);
    }

    private void publish(List<Long> tasks) {
        after(transport.hopMillis(), () -> ready.addAll(tasks));
    }

    private void startTasks() {
        while (busyWorkers < workers && !ready.isEmpty()) {
            long task = ready.first();
            ready.remove(task);
            if (!voided.contains(task)) {
                busyWorkers++;
                after(costs.getOrDefault(task, meanCost), () -> {
                    busyWorkers--;
                    after(2 * transport.hopMillis(), () -> arrived.add(task));
                });
            }
        }
    }

    private void startCommit() {
        if (committing || arrived.isEmpty()) {
            return;
        }
        committing = true;
        for (int taken = 0; taken < transport.verdictsPerCommit() && !arrived.isEmpty(); taken++) {
            stored.add(arrived.remove());
        }
        after(transport.commitMillis(), () -> {
            committing = false;
            while (folded < recording.folds().size()
                    && stored.contains(recording.folds().get(folded).task())) {
                Recording.Fold fold = recording.folds().get(folded++);
                voided.addAll(fold.voided());
                publish(fold.opened());
            }
        });
    }

    private void after(double millis, Runnable action) {
        events.add(new Event(now + millis, scheduled++, action));
    }
}
