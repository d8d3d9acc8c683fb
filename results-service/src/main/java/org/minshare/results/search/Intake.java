package org.minshare.results.search;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minshare.formats.InstanceDocument;
import org.minshare.messages.Submission;
import org.minshare.results.ResultsSettings;
import org.minshare.results.store.Changes;
import org.minshare.results.store.Database;
import org.minshare.results.store.JobState;
import org.minshare.results.store.Receipt;
import org.minshare.results.store.Receipt.Outcome;
import org.minshare.results.store.Search;
import org.minshare.results.store.StoredInstance;
import org.minshare.results.store.StoredJob;
import org.minshare.service.StoredInstances;

/** Turns submissions into jobs. Every method needs a transaction. */
@Singleton
public class Intake {
    private final Database database;
    private final Coordinator coordinator;
    private final Engines engines;
    private final Dispatcher dispatcher;
    private final Changes changes;
    private final JobMetrics metrics;
    private final Clock clock;
    private final int queueDepth;

    /**
     * What a submission would get.
     *
     * @param earlierJob the job that its idempotency key already has, if it is accepted as a repeat
     */
    public record Decision(Outcome outcome, @Nullable UUID earlierJob) {}

    Intake(
            Database database,
            Coordinator coordinator,
            Engines engines,
            Dispatcher dispatcher,
            Changes changes,
            JobMetrics metrics,
            Clock clock,
            ResultsSettings settings) {
        this.database = database;
        this.coordinator = coordinator;
        this.engines = engines;
        this.dispatcher = dispatcher;
        this.changes = changes;
        this.metrics = metrics;
        this.clock = clock;
        queueDepth = settings.queueDepth();
    }

    public Decision decide(String owner, @Nullable String idempotencyKey, String bodyHash) {
        Optional<StoredJob> earlier =
                Optional.ofNullable(idempotencyKey).flatMap(key -> StoredJob.withIdempotencyKey(owner, key));
        if (earlier.isPresent()) {
            return earlier.get().bodyHash.equals(bodyHash)
                    ? new Decision(Outcome.ACCEPTED, earlier.get().id)
                    : new Decision(Outcome.KEY_REUSED, null);
        }
        return new Decision(Search.unfinishedJobs() < queueDepth ? Outcome.ACCEPTED : Outcome.QUEUE_FULL, null);
    }

    /** Stores the job with its first tasks, or why there is none. A submission seen before changes nothing. */
    public void store(Submission submission) {
        Submission.Header header = submission.header();
        if (header.idempotencyKey() != null) {
            database.lock(header.owner() + " " + header.idempotencyKey());
        }
        Decision decision = decide(header.owner(), header.idempotencyKey(), header.bodyHash());
        boolean isNew = decision.outcome == Outcome.ACCEPTED && decision.earlierJob == null;
        if (!Receipt.issue(header.jobId(), decision.outcome, isNew ? header.jobId() : decision.earlierJob)) {
            return;
        }
        changes.announce(header.jobId(), isNew ? Changes.Kind.PROGRESS : Changes.Kind.END);
        if (isNew) {
            begin(submission);
        }
    }

    /** Makes a job that no client submitted, however full the queue is. It may have ended by the time this returns. */
    public StoredJob create(String owner, InstanceDocument document) {
        Submission.Header header = new Submission.Header(
                UUID.randomUUID(),
                owner,
                document.name(),
                document.instance().agentCount(),
                document.instance().objectCount(),
                null,
                "");
        return begin(new Submission(header, StoredInstances.warnings(document), StoredInstances.document(document)));
    }

    /** Notes that a submission was dead-lettered, unless it has been dealt with. */
    public void giveUp(UUID submissionId) {
        if (Receipt.issue(submissionId, Outcome.DEAD_LETTERED, null)) {
            changes.announce(submissionId, Changes.Kind.END);
        }
    }

    private StoredJob begin(Submission submission) {
        // First, so that the seconds which a large instance takes come before the job's creation, not out of its time.
        engines.prepare(submission.header().jobId(), submission.instance(), submission.warnings());
        StoredJob job = persist(submission);
        metrics.accepted(job);
        coordinator.begin(job);
        database.afterCommit(dispatcher::wake);
        return job;
    }

    private StoredJob persist(Submission submission) {
        Submission.Header header = submission.header();
        StoredJob job = new StoredJob();
        job.id = header.jobId();
        job.owner = header.owner();
        job.nameJson = header.name() == null ? null : StoredJob.nameJson(header.name());
        job.agents = header.agents();
        job.objects = header.objects();
        job.idempotencyKey = header.idempotencyKey();
        job.bodyHash = header.bodyHash();
        job.state = JobState.QUEUED;
        job.instanceBytes = submission.instance().length;
        job.createdAt = now();
        job.persist();

        StoredInstance instance = new StoredInstance();
        instance.jobId = job.id;
        instance.document = submission.instance();
        instance.warnings = submission.warnings();
        instance.persistAndFlush();
        // Again, because storing a large instance takes over a second, which is no part of the job's elapsed time.
        job.createdAt = now();
        return job;
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }
}
