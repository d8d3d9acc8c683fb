package org.minshare.gateway.jobs;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.InstanceDocument;
import org.minshare.gateway.access.Guard;
import org.minshare.gateway.request.IdempotencyKey;
import org.minshare.gateway.request.Uploads;
import org.minshare.gateway.request.Uploads.Upload;
import org.minshare.gateway.request.Wait;
import org.minshare.messages.Submission;
import org.minshare.messages.Topic;
import org.minshare.model.InvalidInputException;
import org.minshare.service.Faults;
import org.minshare.service.OutageException;
import org.minshare.service.StoredInstances;
import org.minshare.service.api.ResultsApi.JobSnapshot;
import org.minshare.service.http.MemoryBudget;
import org.minshare.service.http.MemoryBudget.Claim;
import org.minshare.service.http.Refusal;
import org.minshare.service.kafka.Cluster;
import org.minshare.service.kafka.Outgoing;
import org.minshare.service.kafka.Sender;

/**
 * Makes jobs. It asks the results service whether a job would be taken, publishes the instance, and answers only once
 * the results service confirms that the job is stored.
 */
@Singleton
class Submissions {
    /** A page of the list holds up to 500 names, and must stay small. */
    private static final int LONGEST_NAME = 1000;

    private static final int LARGEST_CANONICAL_BYTES = 36 * 1024 * 1024;

    /** How long Kafka has to acknowledge a small instance. */
    private static final long PUBLISH_MS = 4000;
    /** How long the results service has to receive it. */
    private static final long CONFIRM_MS = 10_000;
    /** The slowest rates allowed for, by which a large instance gets longer to be published and confirmed. */
    private static final long PUBLISH_BYTES_PER_MS = 2000;

    private static final long PARSED_BYTES_PER_MS = 500;
    /** Most jobs end within this time, and then need no request beyond the confirmation. */
    private static final long FIRST_WAIT_MS = 1000;
    /** For this long after a job was taken, the next is published without asking first. */
    private static final long TRUST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Uploads uploads;
    private final JobClient client;
    private final Cluster cluster;
    private final Sender sender;
    private volatile long trustedUntil = System.nanoTime();

    /** A submission on its way. It drops the instance once that is published, so that a long wait holds no memory. */
    private record Pending(Submission.Header header, AtomicReference<byte[]> message, int size, Claim memory) {
        byte[] takeMessage() {
            return message.getAndSet(new byte[0]);
        }
    }

    Submissions(Uploads uploads, JobClient client, Cluster cluster, Sender sender) {
        this.uploads = uploads;
        this.client = client;
        this.cluster = cluster;
        this.sender = sender;
    }

    Future<Void> submit(RoutingContext context) {
        Wait wait = Wait.of(context);
        String key = IdempotencyKey.hashOf(context);
        String owner = Guard.owner(context);
        return uploads.read(context, upload -> prepare(upload, owner, key)).compose(pending -> {
            Future<JobSnapshot> stored =
                    needsAdmission(pending) ? admitAndStore(context, pending, wait) : store(context, pending, wait);
            return stored.andThen(outcome -> {
                        pending.takeMessage();
                        pending.memory.release();
                        trustedUntil = System.nanoTime() + (outcome.succeeded() ? TRUST_NANOS : 0);
                    })
                    .compose(job -> respond(context, job, wait, pending.header));
        });
    }

    private static Pending prepare(Upload upload, String owner, @Nullable String key) {
        InstanceDocument document = upload.document();
        String name = document.name();
        if (name != null && name.codePointCount(0, name.length()) > LONGEST_NAME) {
            throw new InvalidInputException("name: found " + name.codePointCount(0, name.length())
                    + " characters. The limit for a job is 1,000. Longer text can go in metadata.");
        }
        Submission.Header header = new Submission.Header(
                UUID.randomUUID(),
                owner,
                name,
                document.instance().agentCount(),
                document.instance().objectCount(),
                key,
                upload.hash());
        byte[] message =
                new Submission(header, StoredInstances.warnings(document), StoredInstances.document(document)).encode();
        if (message.length > LARGEST_CANONICAL_BYTES) {
            throw new Refusal(413, "Written out as JSON, the instance passes the limit of 36 MB for a stored job.");
        }
        return new Pending(header, new AtomicReference<>(message), message.length, upload.memory());
    }

    /** The results service decides again when it stores a job, so asking first is only to spare Kafka what is refused. */
    private boolean needsAdmission(Pending pending) {
        return System.nanoTime() - trustedUntil >= 0 || pending.size > MemoryBudget.SMALL_BYTES || !cluster.isUp();
    }

    private Future<JobSnapshot> admitAndStore(RoutingContext context, Pending pending, Wait wait) {
        Submission.Header header = pending.header;
        return client.call(context, 0, (api, owner) -> api.admit(owner, header.idempotencyKey(), header.bodyHash()))
                .compose(admission -> {
                    UUID earlier = admission.earlierJob();
                    return earlier == null
                            ? store(context, pending, wait)
                            : client.call(context, 0, (api, owner) -> api.await(owner, earlier, 0, null));
                });
    }

    /** Publishes, and returns the confirmation. A send that failed may yet arrive, so it is withdrawn. */
    private Future<JobSnapshot> store(RoutingContext context, Pending pending, Wait wait) {
        cluster.requireUp();
        UUID id = pending.header.jobId();
        byte[] message = pending.takeMessage();
        long publishMs = PUBLISH_MS + pending.size / PUBLISH_BYTES_PER_MS;
        Outgoing record = new Outgoing(Topic.INSTANCES, Topic.resultsPartition(id), id.toString(), message);
        return Future.fromCompletionStage(
                        sender.send(record).copy().orTimeout(publishMs, TimeUnit.MILLISECONDS),
                        context.vertx().getOrCreateContext())
                .transform(sent -> {
                    long patienceMs = sent.succeeded() ? CONFIRM_MS : 0;
                    long waitMs = Math.min(patienceMs, Math.min(wait.leftMs(), FIRST_WAIT_MS));
                    return client.call(
                                    context,
                                    patienceMs + pending.size / PARSED_BYTES_PER_MS,
                                    (api, owner) -> api.confirm(owner, id, patienceMs, waitMs))
                            .recover(withdrawn ->
                                    Future.failedFuture(needsOperator(sent.cause()) ? sent.cause() : withdrawn));
                });
    }

    private Future<Void> respond(RoutingContext context, JobSnapshot stored, Wait wait, Submission.Header sent) {
        context.response().putHeader(HttpHeaders.LOCATION, "/v1/jobs/" + stored.id());
        return client.awaitFrom(context, stored, wait)
                .compose(job -> {
                    context.response().setStatusCode(wait.asked() && job.ended() ? 200 : 202);
                    return client.send(context, job);
                })
                .recover(failure -> isOutage(failure) && !context.response().headWritten()
                        ? acceptedButUnread(context, stored.id(), sent)
                        : Future.failedFuture(failure));
    }

    private static boolean needsOperator(@Nullable Throwable failure) {
        return failure != null && Faults.unwrap(failure) instanceof OutageException outage && outage.needsOperator();
    }

    private static boolean isOutage(Throwable failure) {
        return Faults.unwrap(failure) instanceof OutageException || Refusal.hasStatus(failure, 503);
    }

    /** The job is safe, and an outage has begun since. A 503 would make the client send it again. */
    private static Future<Void> acceptedButUnread(RoutingContext context, UUID id, Submission.Header sent) {
        context.response().setStatusCode(202);
        return context.json(new JsonObject()
                .put("id", id.toString())
                .put("name", sent.name())
                .put("state", "queued"));
    }
}
