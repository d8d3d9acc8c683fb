package org.minshare.results.polls;

import static jakarta.persistence.LockModeType.PESSIMISTIC_READ;
import static jakarta.persistence.LockModeType.PESSIMISTIC_WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.minshare.formats.InstanceDocument;
import org.minshare.model.InvalidInputException;
import org.minshare.results.search.Intake;
import org.minshare.results.store.Database;
import org.minshare.results.store.StoredJob;
import org.minshare.service.Secrets;
import org.minshare.service.http.Refusal;

/**
 * What an agent does. Every method needs a transaction. The last submission, the closing of the poll and its job are
 * stored in one, under the poll's lock, so a poll has exactly one job whatever is killed and whoever submits at once.
 */
@Singleton
class Ballots {
    /** Visible ASCII, since the secret must pass unchanged through a header. */
    private static final Pattern SECRET = Pattern.compile("[!-~]{32,512}");

    private static final String ROUND = "round";
    private static final String SUBMIT = "submit";

    private final Database database;
    private final Intake intake;
    private final Clock clock;

    private record Opened(Poll poll, StoredBallot ballot) {
        ObjectNode view() {
            return PollViews.forAgent(poll, ballot);
        }
    }

    Ballots(Database database, Intake intake, Clock clock) {
        this.database = database;
        this.intake = intake;
        this.clock = clock;
    }

    ObjectNode claim(String tokenHash, byte[] body) {
        Opened opened = open(tokenHash, PESSIMISTIC_WRITE, ballot -> tokenHash.equals(ballot.tokenHash));
        String secretHash = Secrets.hash(secretIn(body));
        StoredBallot ballot = opened.ballot;
        if (ballot.secretHash == null) {
            database.lock("secret " + secretHash);
            if (StoredBallot.pollOf(secretHash).isPresent() || RevokedCredential.exists(secretHash)) {
                throw Place.of("secret").refusal("it has been used before. Make a new one at random.");
            }
            ballot.secretHash = secretHash;
        } else if (!ballot.secretHash.equals(secretHash)) {
            throw new Refusal(
                    409,
                    "Someone has opened this invitation already. If that was you, use the private link that you got"
                            + " then. If not, ask the organiser for a new invitation.");
        }
        return opened.view();
    }

    ObjectNode show(String secretHash) {
        return openWithSecret(secretHash, PESSIMISTIC_READ).view();
    }

    ObjectNode save(String secretHash, byte[] body) {
        Opened opened = openWithSecret(secretHash, PESSIMISTIC_WRITE);
        Poll poll = opened.poll;
        StoredBallot ballot = opened.ballot;
        if (!poll.isOpen()) {
            throw new Refusal(409, "The poll has closed, because everyone has submitted. Nothing can be changed now.");
        }
        ObjectNode request = Trees.request(body, "{\"values\": {\"house\": 250000}, \"submit\": false}");
        Trees.requireOnly(request, List.of(Answers.VALUES, Answers.PAYMENT_LIMIT, SUBMIT, ROUND));
        boolean submit = Trees.flag(request, SUBMIT);
        if (submit) {
            requireRound(request, poll.row().round);
        }
        Answers answers = Answers.stored(ballot.answers).replacedBy(request, poll.definition());
        if (submit) {
            answers.requireComplete(poll.definition(), ballot.seat);
        }
        ballot.answers = answers.bytes();
        ballot.submitted = submit;
        if (poll.ballots().stream().allMatch(each -> each.submitted)) {
            close(poll);
        }
        return opened.view();
    }

    private void close(Poll poll) {
        StoredPoll row = poll.row();
        row.closedAt = clock.instant().truncatedTo(ChronoUnit.MICROS);
        String owner = poll.definition().organiserSeesValues() ? row.owner : StoredJob.HIDDEN_OWNER;
        instanceOf(poll).ifPresent(instance -> row.jobId = intake.create(owner, instance).id);
    }

    /** Returns nothing if the answers are refused together. The reason may quote them, so nobody is told it. */
    private static Optional<InstanceDocument> instanceOf(Poll poll) {
        Map<Integer, Answers> bySeat = poll.ballots().stream()
                .collect(Collectors.toMap(ballot -> ballot.seat, ballot -> Answers.stored(ballot.answers)));
        try {
            return Optional.of(poll.definition().instance(bySeat));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Keeps a page that was loaded before a change from submitting without having shown it. */
    private static void requireRound(ObjectNode request, int current) {
        JsonNode seen = request.path(ROUND);
        if (request.hasNonNull(ROUND) && !seen.isInt()) {
            throw Trees.unexpected(seen, Place.of(ROUND), "the round that the ballot showed, or leave it out");
        }
        if (seen.asInt(current) != current) {
            throw new Refusal(409, "The organiser has changed the poll since you loaded it. Read the change first.");
        }
    }

    private static String secretIn(byte[] body) {
        ObjectNode request = Trees.request(body, "{\"secret\": \"32 or more random characters\"}");
        Trees.requireOnly(request, List.of("secret"));
        JsonNode secret = request.path("secret");
        if (!secret.isTextual() || !SECRET.matcher(secret.textValue()).matches()) {
            throw Place.of("secret")
                    .refusal("give 32 to 512 random characters: ASCII letters, digits or signs, with no space.");
        }
        return secret.textValue();
    }

    private static Opened openWithSecret(String hash, LockModeType lock) {
        return open(hash, lock, ballot -> hash.equals(ballot.secretHash));
    }

    /** The ballot is looked for under the poll's lock, since its invitation may have been replaced meanwhile. */
    private static Opened open(String hash, LockModeType lock, Predicate<StoredBallot> opens) {
        return StoredBallot.pollOf(hash)
                .flatMap(id -> StoredPoll.locked(id, lock))
                .map(Poll::of)
                .flatMap(
                        poll -> poll.ballots().stream().filter(opens).findAny().map(ballot -> new Opened(poll, ballot)))
                .orElseThrow(() -> RevokedCredential.exists(hash)
                        ? new Refusal(
                                410,
                                "The organiser replaced this invitation, and what was entered with it has been erased."
                                        + " Ask the organiser for the new link.")
                        : new Refusal(401, "This opens no ballot."));
    }
}
