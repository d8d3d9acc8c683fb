package org.minshare.results.search;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.minshare.messages.Submission;
import org.minshare.results.ResultsSettings;
import org.minshare.results.store.Changes;
import org.minshare.results.store.Database;
import org.minshare.results.store.Job;
import org.minshare.results.store.JobState;
import org.minshare.results.store.Receipt;
import org.minshare.results.store.Receipt.Outcome;
import org.minshare.results.store.Search;
import org.minshare.results.store.StoredInstance;

/** Turns submissions into jobs. Every method needs a transaction. */
@Singleton
public class Intake {
    private final Database database;
    private final Coordinator coordinator;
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
            Changes changes,
            JobMetrics metrics,
            Clock clock,
            ResultsSettings settings) {
        this.database = database;
        this.coordinator = coordinator;
        this.changes = changes;
        this.metrics = metrics;
        this.clock = clock;
        queueDepth = settings.queueDepth();
    }

    public Decision decide(String owner, @Nullable String idempotencyKey, String bodyHash) {
        Optional<Job> earlier = Optional.ofNullable(idempotencyKey).flatMap(key -> Job.withIdempotencyKey(owner, key));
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
            Job job = persist(submission);
            metrics.accepted(job);
            coordinator.begin(job);
        }
    }

    /** Notes that a submission was dead-lettered, unless it has been dealt with. */
    public void giveUp(UUID submissionId) {
        if (Receipt.issue(submissionId, Outcome.DEAD_LETTERED, null)) {
            changes.announce(submissionId, Changes.Kind.END);
        }
    }

    private Job persist(Submission submission) {
        Submission.Header header = submission.header();
        Job job = new Job();
        job.id = header.jobId();
        job.owner = header.owner();
        job.nameJson = header.name() == null ? null : Job.nameJson(header.name());
        job.agents = header.agents();
        job.objects = header.objects();
        job.idempotencyKey = header.idempotencyKey();
        job.bodyHash = header.bodyHash();
        job.state = JobState.QUEUED;
        job.instanceBytes = submission.instance().length;
        job.createdAt = clock.instant().truncatedTo(ChronoUnit.MICROS);
        job.persist();

        StoredInstance instance = new StoredInstance();
        instance.jobId = job.id;
        instance.document = submission.instance();
        instance.warnings = submission.warnings();
        instance.persistAndFlush();
        return job;
    }
}
