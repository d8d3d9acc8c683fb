package org.minshare.messages;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names a task, and the one batch and the one verdict that come from it.
 *
 * @param epoch how often the job's search has been started again; task ids are unique only within an epoch
 */
public record TaskKey(UUID jobId, int epoch, long taskId) {
    private static final Pattern JOB_ID = Pattern.compile("(\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(/|$)");

    /** Returns the job that a record's key names, on any topic. */
    public static Optional<UUID> jobOf(@Nullable String recordKey) {
        Matcher matcher = JOB_ID.matcher(recordKey == null ? "" : recordKey);
        return matcher.lookingAt() ? Optional.of(UUID.fromString(matcher.group(1))) : Optional.empty();
    }

    /** Returns the key of the task's records. */
    @Override
    public String toString() {
        return jobId + "/" + epoch + "/" + taskId;
    }
}
