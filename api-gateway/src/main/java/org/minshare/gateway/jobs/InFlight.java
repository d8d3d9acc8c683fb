package org.minshare.gateway.jobs;

import io.vertx.core.Context;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.minshare.gateway.request.Wait;
import org.minshare.messages.Submission;
import org.minshare.messages.Topic;
import org.minshare.service.Faults;
import org.minshare.service.Gatherer;
import org.minshare.service.OutageException;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.api.ResultsApi.Confirmation;
import org.minshare.service.api.ResultsApi.Unconfirmed;
import org.minshare.service.http.MemoryBudget;
import org.minshare.service.http.Refusal;
import org.minshare.service.http.Replicas;
import org.minshare.service.http.ResultsClient;
import org.minshare.service.kafka.Outgoing;
import org.minshare.service.kafka.Sender;

/**
 * Publishes submissions, and asks the results service what became of them. Under load, small ones are held back for some
 * milliseconds. They then share a request to Kafka, a call and their transactions, and their clients come back together.
 */
@Singleton
class InFlight {
    /** How long Kafka has to acknowledge a small instance. */
    private static final long PUBLISH_MS = 4000;

    /** How long the results service has to receive it. */
    private static final long CONFIRM_MS = 10_000;

    /** The slowest rates allowed for, by which a large instance gets longer to be published and confirmed. */
    private static final long PUBLISH_BYTES_PER_MS = 2000;

    private static final long PARSED_BYTES_PER_MS = 500;

    /** Most jobs end within this time, and then need no request beyond the confirmation. */
    private static final long FIRST_WAIT_MS = 1000;

    /** A group that does not fill leaves after this long for each submission that is under way, up to the longest. */
    private static final long HOLD_MS_FOR_EACH = 4;

    private static final long LONGEST_HOLD_MS = 60;

    /** Bounds the answer to one call, in which each job may take 64 KB. */
    private static final int MOST_IN_A_CALL = 64;

    private final Sender sender;
    private final Replicas<ResultsApi> results;
    private final Gatherer<Flight> departures = new Gatherer<>(this::depart);
    private final AtomicInteger underWay = new AtomicInteger();

    /** The most that were under way at once, since a group last failed to fill. It stands for the number of clients. */
    private final AtomicInteger peak = new AtomicInteger();

    private static final class Flight {
        private Submission submission;
        private final Wait wait;
        private final CompletableFuture<Confirmation> confirmed = new CompletableFuture<>();
        private long publishedAt;
        private @Nullable Throwable sendFailure;

        Flight(Submission submission, Wait wait) {
            this.submission = submission;
            this.wait = wait;
        }

        UUID id() {
            return submission.header().jobId();
        }

        int size() {
            return submission.header().expandedBytes();
        }

        /** A send that failed may yet arrive, so it is withdrawn at once. */
        Unconfirmed asOfNow() {
            long ageMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - publishedAt);
            long patienceMs = sendFailure != null ? 0 : Math.max(0, CONFIRM_MS - ageMs);
            long waitMs = Math.min(patienceMs, Math.min(wait.leftMs(), Math.max(0, FIRST_WAIT_MS - ageMs)));
            return new Unconfirmed(id(), submission.header().owner(), patienceMs, waitMs);
        }

        /** If Kafka's refusal needs the operator, that is the cause to name. */
        void fail(Throwable failure) {
            boolean named = sendFailure != null
                    && Faults.unwrap(sendFailure) instanceof OutageException outage
                    && outage.needsOperator();
            confirmed.completeExceptionally(named ? sendFailure : failure);
        }
    }

    InFlight(Sender sender, ResultsClient client) {
        this.sender = sender;
        results = client.of(ResultsApi.class);
    }

    /** Completes on the caller's event loop, once the job is stored. Fails with the reason if it is not. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each flight is told of its own failure.
    Future<Confirmation> store(Submission submission, Wait wait, Context eventLoop) {
        Flight flight = new Flight(submission, wait);
        if (flight.size() > MemoryBudget.SMALL_BYTES) {
            publish(List.of(flight));
            return Future.fromCompletionStage(flight.confirmed, eventLoop);
        }
        int count = underWay.incrementAndGet();
        peak.accumulateAndGet(count, Math::max);
        boolean full = fillsAGroup(departures.size(this) + 1);
        departures.add(this, flight, Duration.ofMillis(full ? 0 : Math.min(HOLD_MS_FOR_EACH * count, LONGEST_HOLD_MS)));
        return Future.fromCompletionStage(flight.confirmed, eventLoop).andThen(outcome -> underWay.decrementAndGet());
    }

    /** A group is full with half of the clients: the services then have the other half to work on. */
    private boolean fillsAGroup(int flights) {
        return flights >= Math.min(peak.get() / 2, MOST_IN_A_CALL);
    }

    private CompletableFuture<Void> depart(List<Flight> group) {
        if (!fillsAGroup(group.size())) {
            peak.set(underWay.get());
        }
        return publish(group);
    }

    /** The group gets ids of one partition, so that one replica stores it, and later gets its verdicts, in one piece. */
    private CompletableFuture<Void> publish(List<Flight> flights) {
        int partition = Topic.resultsPartition(flights.get(0).id());
        for (Flight flight : flights) {
            while (Topic.resultsPartition(flight.id()) != partition) {
                flight.submission = flight.submission.withId(UUID.randomUUID());
            }
        }
        return CompletableFuture.allOf(flights.stream().map(this::send).toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> {
                    long now = System.nanoTime();
                    flights.forEach(flight -> flight.publishedAt = now);
                    for (int from = 0; from < flights.size(); from += MOST_IN_A_CALL) {
                        confirm(flights.subList(from, Math.min(flights.size(), from + MOST_IN_A_CALL)));
                    }
                })
                .whenComplete((asked, failure) -> failAll(flights, failure));
    }

    private CompletableFuture<Void> send(Flight flight) {
        UUID id = flight.id();
        return sender.send(new Outgoing(
                        Topic.INSTANCES, Topic.resultsPartition(id), id.toString(), flight.submission.encode()))
                .copy()
                .orTimeout(PUBLISH_MS + flight.size() / PUBLISH_BYTES_PER_MS, TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    flight.sendFailure = failure;
                    return null;
                });
    }

    private void confirm(List<Flight> flights) {
        long slowMs = CONFIRM_MS + flights.get(0).size() / PARSED_BYTES_PER_MS;
        results.call(
                        slowMs,
                        api -> api.confirm(flights.stream().map(Flight::asOfNow).toList()))
                .onFailure(failure -> failAll(flights, failure))
                .onSuccess(confirmations -> {
                    Map<UUID, Confirmation> byId = new HashMap<>();
                    confirmations.forEach(each -> byId.put(each.submissionId(), each));
                    List<Flight> left = new ArrayList<>();
                    for (Flight flight : flights) {
                        Confirmation answer = byId.get(flight.id());
                        if (answer == null) {
                            left.add(flight);
                        } else if (answer.refused() != null) {
                            flight.fail(new Refusal(
                                    answer.refused().status(), answer.refused().detail()));
                        } else {
                            flight.confirmed.complete(answer);
                        }
                    }
                    if (!left.isEmpty()) {
                        confirm(left);
                    }
                });
    }

    private static void failAll(List<Flight> flights, @Nullable Throwable failure) {
        if (failure != null) {
            flights.forEach(flight -> flight.fail(failure));
        }
    }
}
