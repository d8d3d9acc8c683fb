package org.minshare.results.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.minshare.formats.InstanceDocument;
import org.minshare.formats.json.ResultJson;
import org.minshare.formats.report.CsvReport;
import org.minshare.formats.report.TextReport;
import org.minshare.messages.InternalApi;
import org.minshare.model.Result;
import org.minshare.results.store.Database;
import org.minshare.results.store.StoredInstance;
import org.minshare.results.store.StoredJob;
import org.minshare.results.store.StoredResult;
import org.minshare.service.ResultFormat;
import org.minshare.service.StoredInstances;
import org.minshare.service.http.MemoryBudget;
import org.minshare.service.http.Refusal;

/** Sends a job's documents. They can take tens of megabytes, so large ones are loaded one after the other. */
@Singleton
class Documents {
    private static final long BUDGET_BYTES = 16L << 20;
    /** A parsed instance takes about this many times the room of its JSON. */
    private static final int PARSED_FACTOR = 8;

    private final Database database;
    private final Session session;
    private final MemoryBudget budget = new MemoryBudget(BUDGET_BYTES);

    private record Snapshot(StoredJob job, Buffer json) {}

    Documents(Database database, Session session) {
        this.database = database;
        this.session = session;
    }

    /** Sends the job as it is now, which may be later than the row given. */
    Future<Void> sendJob(RoutingContext context, StoredJob job) {
        return load(context, (long) job.instanceBytes + job.resultBytes, () -> snapshot(job.id))
                .compose(now -> {
                    context.response()
                            .putHeader(InternalApi.JOB_ID, job.id.toString())
                            .putHeader(InternalApi.REVISION, String.valueOf(now.job.revision))
                            .putHeader(InternalApi.ENDED, String.valueOf(now.job.state.hasEnded()));
                    return send(context, ResultFormat.JSON, now.json);
                });
    }

    Future<Void> sendInstance(RoutingContext context, StoredJob job) {
        return load(context, job.instanceBytes, () -> Buffer.buffer(instance(job.id).document))
                .compose(body -> send(context, ResultFormat.JSON, body));
    }

    Future<Void> sendResult(RoutingContext context, StoredJob job, ResultFormat format) {
        if (job.status == null) {
            throw job.state.hasEnded()
                    ? new Refusal(410, "The job ended before it had a result.")
                    : new Refusal(409, "The job has no result yet. Wait for it with Prefer: wait on the job.");
        }
        long bytes = job.resultBytes + (format == ResultFormat.JSON ? 0 : (long) PARSED_FACTOR * job.instanceBytes);
        return load(context, bytes, () -> Buffer.buffer(result(job.id, format)))
                .compose(body -> send(context, format, body));
    }

    private <T> Future<T> load(RoutingContext context, long bytes, Supplier<T> query) {
        return budget.claim(context, bytes).compose(claim -> database.async(query));
    }

    /** Reads in one statement, so that the state and the result belong together. */
    private Snapshot snapshot(UUID id) {
        Object[] row = session.createSelectionQuery("""
                        select j, i.document, r.document from StoredJob j
                        join StoredInstance i on i.jobId = j.id left join StoredResult r on r.jobId = j.id
                        where j.id = ?1""", Object[].class)
                .setParameter(1, id)
                .uniqueResultOptional()
                .orElseThrow(() -> Requests.noJob(id));
        StoredJob job = (StoredJob) row[0];
        return new Snapshot(job, JobJson.whole(job, (byte[]) row[1], (byte[]) row[2]));
    }

    private static byte[] result(UUID id, ResultFormat format) {
        byte[] json = StoredResult.documentOf(id).orElseThrow(() -> Requests.noJob(id));
        if (format == ResultFormat.JSON) {
            return json;
        }
        StoredInstance stored = instance(id);
        InstanceDocument document = StoredInstances.read(stored.document, stored.warnings);
        Result result = ResultJson.read(new String(json, UTF_8));
        return (format == ResultFormat.CSV ? CsvReport.of(document, result) : TextReport.of(document, result))
                .getBytes(UTF_8);
    }

    private static StoredInstance instance(UUID id) {
        return StoredInstance.of(id).orElseThrow(() -> Requests.noJob(id));
    }

    private static Future<Void> send(RoutingContext context, ResultFormat format, Buffer body) {
        return context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, format.contentType())
                .end(body);
    }
}
