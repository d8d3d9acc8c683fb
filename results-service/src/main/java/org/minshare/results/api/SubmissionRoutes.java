package org.minshare.results.api;

import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.InternalApi;
import org.minshare.results.ResultsSettings;
import org.minshare.results.search.Intake;
import org.minshare.results.store.Changes;
import org.minshare.results.store.Database;
import org.minshare.results.store.Receipt;
import org.minshare.results.store.Receipt.Outcome;
import org.minshare.results.store.StoredJob;
import org.minshare.service.http.Refusal;

/** What the gateway asks before and after it publishes a submission. */
@Singleton
class SubmissionRoutes {
    private final Database database;
    private final Intake intake;
    private final JobWaiter waiter;
    private final Documents documents;
    private final int queueDepth;

    SubmissionRoutes(
            Database database, Intake intake, JobWaiter waiter, Documents documents, ResultsSettings settings) {
        this.database = database;
        this.intake = intake;
        this.waiter = waiter;
        this.documents = documents;
        queueDepth = settings.queueDepth();
    }

    /**
     * Says whether a submission is worth publishing: 204, with the job's id if it repeats an earlier one. So nothing
     * piles up in Kafka while the queue is full or the database is down.
     */
    Future<Void> admit(RoutingContext context) {
        String owner = Requests.owner(context);
        String key = context.request().getParam("idempotencyKey");
        String bodyHash = context.request().getParam("bodyHash", "");
        return database.async(() -> intake.decide(owner, key, bodyHash)).compose(decision -> {
            requireAccepted(decision.outcome());
            if (decision.earlierJob() != null) {
                context.response()
                        .putHeader(InternalApi.JOB_ID, decision.earlierJob().toString());
            }
            return context.response().setStatusCode(204).end();
        });
    }

    /**
     * Confirms that a submission is stored. One that has not arrived within {@code patienceMs} is withdrawn, so a client
     * that is refused has no job. With {@code waitMs} the job is sent only if it ends by then; else 204 and its id.
     */
    Future<Void> confirm(RoutingContext context) {
        UUID id = Requests.id(context);
        String owner = Requests.owner(context);
        long waitMs = Requests.waitMs(context, "waitMs");
        long patienceMs = Requests.waitMs(context, "patienceMs");
        Future<Optional<StoredJob>> ended = waitMs == 0
                ? Future.succeededFuture(Optional.empty())
                : waiter.await(
                        id,
                        Changes.Kind.END,
                        waitMs,
                        () -> jobOf(id, owner).filter(job -> job.state.hasEnded() || !job.id.equals(id)));
        return ended.compose(found -> found.isPresent()
                        ? Future.succeededFuture(found)
                        : waiter.await(id, Changes.Kind.PROGRESS, patienceMs - waitMs, () -> jobOf(id, owner)))
                .compose(found -> found.map(Future::succeededFuture).orElseGet(() -> withdraw(id, owner)))
                .compose(job -> waitMs == 0 || job.state.hasEnded()
                        ? documents.sendJob(context, job)
                        : context.response()
                                .putHeader(InternalApi.JOB_ID, job.id.toString())
                                .setStatusCode(204)
                                .end());
    }

    /** Fails as withdrawn, unless the submission has arrived at the last moment. */
    private Future<StoredJob> withdraw(UUID id, String owner) {
        return database.async(() -> Receipt.issue(id, Outcome.WITHDRAWN, null))
                .compose(issued -> database.async(() -> jobOf(id, owner).orElseThrow()));
    }

    /** Returns nothing while the submission has not arrived. */
    private Optional<StoredJob> jobOf(UUID submissionId, String owner) {
        return Receipt.withId(submissionId).map(receipt -> {
            requireAccepted(receipt.outcome);
            return Requests.owned(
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
