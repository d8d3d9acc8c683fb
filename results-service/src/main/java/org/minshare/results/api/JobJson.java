package org.minshare.results.api;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minshare.results.store.StoredJob;

/** Writes a job as one line of JSON. Its documents are stored as JSON, and are spliced in without being parsed. */
final class JobJson {
    /** A fixed width, so that times sort as text. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private JobJson() {}

    static Buffer whole(StoredJob job, byte[] instance, byte @Nullable [] result) {
        String head = head(job);
        Buffer json = Buffer.buffer(head.length() + instance.length + (result == null ? 0 : result.length) + 64)
                .appendString(head)
                .appendString(",\"instance\":")
                .appendBytes(instance)
                .appendString(",\"result\":");
        return (result == null ? json.appendString("null") : json.appendBytes(result)).appendString("}");
    }

    /** Returns the job as a list has it: with no instance, and only the figures of its result. */
    static String brief(StoredJob job) {
        return head(job) + ",\"result\":" + job.summaryJson + "}";
    }

    private static String head(StoredJob job) {
        return "{\"id\":\"" + job.id + "\""
                + ",\"name\":" + job.nameJson
                + ",\"state\":\"" + job.state.name().toLowerCase(Locale.ROOT) + "\""
                + ",\"createdAt\":" + time(job.createdAt)
                + ",\"finishedAt\":" + time(job.finishedAt)
                + ",\"agentCount\":" + job.agents
                + ",\"objectCount\":" + job.objects
                + ",\"error\":" + Json.encode(job.error);
    }

    private static String time(@Nullable Instant instant) {
        return instant == null ? "null" : "\"" + TIME.format(instant) + "\"";
    }
}
