package org.minshare.results.api;

import java.util.Optional;
import java.util.UUID;
import org.minshare.results.store.StoredJob;
import org.minshare.service.http.Refusal;

/** Makes another's job look like none at all. */
final class Ownership {
    private Ownership() {}

    static StoredJob owned(UUID id, Optional<StoredJob> job, String owner) {
        return job.filter(found -> found.owner.equals(owner)).orElseThrow(() -> noJob(id));
    }

    static Refusal noJob(UUID id) {
        return new Refusal(404, "No job has the id " + id + ".");
    }
}
