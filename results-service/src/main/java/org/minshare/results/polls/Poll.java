package org.minshare.results.polls;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.minshare.results.store.StoredJob;
import org.minshare.results.store.StoredResult;
import org.minshare.service.http.Refusal;

/** A locked poll with its ballots. Once it has closed, its state is read off its job, so the two never disagree. */
record Poll(StoredPoll row, Definition definition, List<StoredBallot> ballots) {
    /** An organiser who keeps making changes must not make every answer grow without bound. */
    private static final int MOST_NOTICES = 50;

    enum State {
        OPEN,
        SOLVING,
        DONE,
        FAILED
    }

    static Poll of(StoredPoll row) {
        return new Poll(row, Definition.stored(row.definition), StoredBallot.of(row));
    }

    boolean isOpen() {
        return row.closedAt == null;
    }

    Optional<StoredJob> job() {
        return Optional.ofNullable(row.jobId).flatMap(StoredJob::withId);
    }

    State state() {
        if (isOpen()) {
            return State.OPEN;
        }
        return job().map(job -> switch (job.state) {
                    case QUEUED, RUNNING -> State.SOLVING;
                    case DONE, CANCELLED -> job.status == null ? State.FAILED : State.DONE;
                    case FAILED -> State.FAILED;
                })
                .orElse(State.FAILED);
    }

    /** Returns nothing until the poll is done: the divisions that a search passes through would tell more. */
    Optional<Outcome> outcome() {
        return job().filter(job -> state() == State.DONE)
                .flatMap(job -> StoredResult.documentOf(job.id))
                .map(result -> new Outcome(Trees.stored(result), definition));
    }

    /** Takes back every submission, and keeps a notice of why for everyone to see. */
    void askAgain(ObjectNode notice) {
        row.round++;
        ballots.forEach(ballot -> ballot.submitted = false);
        ArrayNode notices = ((ArrayNode) Trees.stored(row.notices)).add(notice.put("round", row.round));
        if (notices.size() > MOST_NOTICES) {
            throw new Refusal(
                    409, "The poll has been changed " + MOST_NOTICES + " times, which is the limit. Start another.");
        }
        row.notices = Trees.bytes(notices);
    }
}
