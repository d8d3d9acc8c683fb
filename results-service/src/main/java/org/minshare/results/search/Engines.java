package org.minshare.results.search;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.minshare.core.engine.Engine;
import org.minshare.formats.InstanceDocument;
import org.minshare.results.store.StoredInstance;
import org.minshare.service.JobCache;
import org.minshare.service.StoredInstances;

/** The parsed instances and engines of recent jobs. */
@Singleton
class Engines {
    record Prepared(InstanceDocument document, Engine engine, long size) {}

    private final JobCache<Prepared> cache = new JobCache<>(Prepared::size);

    /** Needs a transaction that has locked the job. */
    Prepared of(UUID jobId) {
        return cache.get(jobId, () -> {
            StoredInstance stored = StoredInstance.of(jobId).orElseThrow();
            cache.makeRoomFor(stored.document.length);
            InstanceDocument document = StoredInstances.read(stored.document, stored.warnings);
            return new Prepared(
                    document,
                    new Engine(document.instance()),
                    JobCache.sizeOf(document.instance(), stored.document.length));
        });
    }

    void forget(UUID jobId) {
        cache.remove(jobId);
    }
}
