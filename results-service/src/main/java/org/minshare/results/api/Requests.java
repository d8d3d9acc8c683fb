package org.minshare.results.api;

import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.InternalApi;
import org.minshare.messages.TaskKey;
import org.minshare.results.store.StoredJob;
import org.minshare.service.http.Refusal;

/** What the internal routes read from a request. */
final class Requests {
    private Requests() {}

    static UUID id(RoutingContext context) {
        return TaskKey.jobOf(context.pathParam("id")).orElseThrow(() -> new Refusal(404, "No job has this id."));
    }

    static String owner(RoutingContext context) {
        return Objects.toString(context.request().getHeader(InternalApi.OWNER), "");
    }

    /** Returns a parameter in milliseconds, capped at the longest wait; 0 if it is absent. */
    static long waitMs(RoutingContext context, String parameter) {
        return Math.min(Long.parseLong(context.request().getParam(parameter, "0")), InternalApi.LONGEST_WAIT_MS);
    }

    /** Returns the job if it is the owner's. Another's job looks like none at all. */
    static StoredJob owned(UUID id, Optional<StoredJob> job, String owner) {
        return job.filter(found -> found.owner.equals(owner)).orElseThrow(() -> noJob(id));
    }

    static Refusal noJob(UUID id) {
        return new Refusal(404, "No job has the id " + id + ".");
    }
}
