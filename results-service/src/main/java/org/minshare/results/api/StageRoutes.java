package org.minshare.results.api;

import io.vertx.core.Future;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Arrays;
import java.util.UUID;
import org.minshare.messages.TaskKey;
import org.minshare.results.store.Database;
import org.minshare.results.store.Outbox;
import org.minshare.results.store.StoredJob;

/** What enumerators and workers ask. */
@Singleton
class StageRoutes {
    private final Database database;
    private final Outbox outbox;
    private final Documents documents;
    private final Clock clock;

    StageRoutes(Database database, Outbox outbox, Documents documents, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.documents = documents;
        this.clock = clock;
    }

    /** Sends the instance of a job that has not ended. */
    Future<Void> instance(RoutingContext context) {
        UUID id = Requests.id(context);
        return database.async(() -> StoredJob.withId(id)
                        .filter(job -> !job.state.hasEnded())
                        .orElseThrow(() -> Requests.noJob(id)))
                .compose(job -> documents.sendInstance(context, job));
    }

    /** Takes the keys of tasks that are being worked on, and sends back those that are still wanted. */
    Future<Void> renewLeases(RoutingContext context) {
        Future<TaskKey[]> held = context.request().body().map(body -> Json.decodeValue(body, TaskKey[].class));
        context.request().resume();
        return held.compose(keys -> database.async(() -> Arrays.stream(keys)
                        .filter(key -> outbox.renew(key, clock.millis()))
                        .toList()))
                .compose(context::json);
    }
}
