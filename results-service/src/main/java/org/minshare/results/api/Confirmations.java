package org.minshare.results.api;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minshare.results.ResultsSettings;
import org.minshare.results.search.Intake;
import org.minshare.results.store.Changes;
import org.minshare.results.store.Database;
import org.minshare.results.store.Receipt;
import org.minshare.results.store.Receipt.Outcome;
import org.minshare.results.store.StoredJob;
import org.minshare.service.api.ResultsApi;
import org.minshare.service.api.ResultsApi.Admission;
import org.minshare.service.api.ResultsApi.JobSnapshot;
import org.minshare.service.http.Refusal;
import org.minshare.service.kafka.Cluster;

/** What the gateway asks before and after it publishes a submission. */
@Singleton
class Confirmations {
    private final Database database;
    private final Cluster cluster;
    private final Intake intake;
    private final JobWaiter waiter;
    private final Documents documents;

    private final int queueDepth;

    Confirmations(
            Database database,
            Cluster cluster,
            Intake intake,
            JobWaiter waiter,
            Documents documents,
            ResultsSettings settings) {
        this.database = database;
        this.cluster = cluster;
        this.intake = intake;
        this.waiter = waiter;
        this.documents = documents;

        queueDepth = settings.queueDepth();
    }

    Uni<Admission> admit(String owner, @Nullable String idempotencyKey, String bodyHash) {
        return database.async(() -> {
                    Intake.Decision decision = intake.decide(owner, idempotencyKey, bodyHash);
                    if (decision.earlierJob() == null) {
                        database.requireWritable();
                        cluster.requireOwnTopics();
                    }
                    return decision;
                })
                .map(decision -> {
                    requireAccepted(decision.outcome());
                    return new Admission(decision.earlierJob());
                });
    }

    /** See {@link ResultsApi#confirm}. It waits for the end first, so that a small job wakes it only once. */
    Uni<JobSnapshot> confirm(String owner, UUID id, long patienceMs, long waitMs) {
        Uni<Optional<JobSnapshot>> ended = waitMs == 0
                ? Uni.createFrom().item(Optional.empty())
                : waiter.await(
                        id,
                        Changes.Kind.END,
                        waitMs,
                        () -> jobOf(id, owner)
                                .filter(job -> job.state.hasEnded() || !job.id.equals(id))
                                .map(documents::snapshot));
        return ended.chain(found -> found.isPresent()
                        ? Uni.createFrom().item(found)
                        : waiter.await(
                                id,
                                Changes.Kind.PROGRESS,
                                patienceMs - waitMs,
                                () -> jobOf(id, owner).map(documents::snapshot)))
                .chain(found -> found.map(Uni.createFrom()::item).orElseGet(() -> withdraw(id, owner)));
    }

    /** Fails as withdrawn, unless the submission has arrived at the last moment. */
    private Uni<JobSnapshot> withdraw(UUID id, String owner) {
        return database.async(() -> Receipt.issue(id, Outcome.WITHDRAWN, null))
                .chain(() ->
                        database.async(() -> documents.snapshot(jobOf(id, owner).orElseThrow())));
    }

    /** Returns nothing while the submission has not arrived. */
    private Optional<StoredJob> jobOf(UUID submissionId, String owner) {
        return Receipt.withId(submissionId).map(receipt -> {
            requireAccepted(receipt.outcome);
            return Ownership.owned(
                    submissionId, Optional.ofNullable(receipt.jobId).flatMap(StoredJob::withId), owner);
        });
    }

    private void requireAccepted(Outcome outcome) {
        switch (outcome) {
            case ACCEPTED -> {}
            case KEY_REUSED ->
                throw new Refusal(
                        422,
                        "Idempotency-Key: this key was used with a different body or options. Send the same request"
                                + " again, or use a new key.");
            case QUEUE_FULL ->
                throw new Refusal(
                        429, "The queue is full: at most " + queueDepth + " jobs may be unfinished. Try again later.");
            case WITHDRAWN -> throw new Refusal(503, "The job did not reach the database in time. Try again shortly.");
            case DEAD_LETTERED ->
                throw new Refusal(500, "The job could not be stored. Its message is in the dead-letter topic.");
        }
    }
}
