package org.minshare.results.search;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.minshare.core.engine.Engine;
import org.minshare.formats.InstanceDocument;
import org.minshare.results.store.Database;
import org.minshare.results.store.StoredInstance;
import org.minshare.results.store.StoredJob;
import org.minshare.service.JobCache;
import org.minshare.service.OutageException;
import org.minshare.service.StoredInstances;

/** The parsed instances and engines of recent jobs. */
@Singleton
public class Engines {
    record Prepared(InstanceDocument document, Engine engine, int documentBytes, long size) {}

    private final JobCache<Prepared> cache = new JobCache<>(Prepared::size);
    private final Database database;

    Engines(Database database) {
        this.database = database;
    }

    /** Returns the length of a job's instance, or 0 if that can't be found out. Needs no transaction. */
    public int instanceBytes(UUID jobId) {
        Prepared cached = cache.find(jobId);
        try {
            return cached != null
                    ? cached.documentBytes
                    : database.call(() -> StoredJob.withId(jobId)
                            .map(job -> job.instanceBytes)
                            .orElse(0));
        } catch (OutageException e) {
            return 0;
        }
    }

    /** Needs a transaction that has locked the job. */
    Prepared of(UUID jobId) {
        return cache.get(jobId, () -> {
            StoredInstance stored = StoredInstance.of(jobId).orElseThrow();
            return parse(stored.document, stored.warnings);
        });
    }

    /** Parses the instance of a job that is about to be stored. */
    void prepare(UUID jobId, byte[] json, byte[] warnings) {
        cache.get(jobId, () -> parse(json, warnings));
    }

    private Prepared parse(byte[] json, byte[] warnings) {
        cache.makeRoomFor(json.length);
        InstanceDocument document = StoredInstances.read(json, warnings);
        return new Prepared(
                document,
                new Engine(document.instance()),
                json.length,
                JobCache.sizeOf(document.instance(), json.length));
    }

    void forget(UUID jobId) {
        cache.remove(jobId);
    }
}
