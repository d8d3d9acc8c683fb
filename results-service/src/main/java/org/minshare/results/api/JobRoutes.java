package org.minshare.results.api;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.minshare.results.search.Coordinator;
import org.minshare.results.search.Dispatcher;
import org.minshare.results.store.Changes;
import org.minshare.results.store.Database;
import org.minshare.results.store.StoredJob;
import org.minshare.service.ResultFormat;

/** Reads, cancels and deletes for the gateway. Every route sees only the jobs of the owner that the request names. */
@Singleton
class JobRoutes {
    private final Database database;
    private final JobWaiter waiter;
    private final Documents documents;
    private final Coordinator coordinator;
    private final Dispatcher dispatcher;

    JobRoutes(
            Database database, JobWaiter waiter, Documents documents, Coordinator coordinator, Dispatcher dispatcher) {
        this.database = database;
        this.waiter = waiter;
        this.documents = documents;
        this.coordinator = coordinator;
        this.dispatcher = dispatcher;
    }

    /** With {@code waitMs}, sends the job once it has ended or passed the revision {@code after}; else 204. */
    Future<Void> get(RoutingContext context) {
        UUID id = Requests.id(context);
        String owner = Requests.owner(context);
        long waitMs = Requests.waitMs(context, "waitMs");
        String after = context.request().getParam("after");
        long seen = after == null ? Long.MAX_VALUE : Long.parseLong(after);
        return waiter.await(
                        id,
                        after == null ? Changes.Kind.END : Changes.Kind.PROGRESS,
                        waitMs,
                        () -> Optional.of(Requests.owned(id, StoredJob.withId(id), owner))
                                .filter(job -> waitMs == 0 || job.state.hasEnded() || job.revision > seen))
                .compose(found -> found.map(job -> documents.sendJob(context, job))
                        .orElseGet(() -> context.response().setStatusCode(204).end()));
    }

    Future<Void> list(RoutingContext context) {
        JobPages pages = new JobPages(Requests.owner(context), context.request().params(true));
        return database.async(pages::fetch)
                .compose(json -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, ResultFormat.JSON.contentType())
                        .end(json));
    }

    Future<Void> result(RoutingContext context) {
        UUID id = Requests.id(context);
        String owner = Requests.owner(context);
        ResultFormat format = ResultFormat.valueOf(context.request().getParam("format", "JSON"));
        return database.async(() -> Requests.owned(id, StoredJob.withId(id), owner))
                .compose(job -> documents.sendResult(context, job, format));
    }

    Future<Void> cancel(RoutingContext context) {
        return change(context, coordinator::cancel).compose(job -> documents.sendJob(context, job));
    }

    Future<Void> delete(RoutingContext context) {
        return change(context, coordinator::delete)
                .compose(job -> context.response().setStatusCode(204).end());
    }

    private Future<StoredJob> change(RoutingContext context, Consumer<StoredJob> change) {
        UUID id = Requests.id(context);
        String owner = Requests.owner(context);
        return database.async(() -> {
                    StoredJob job = Requests.owned(id, StoredJob.locked(id), owner);
                    change.accept(job);
                    return job;
                })
                .onSuccess(job -> dispatcher.wake());
    }
}
