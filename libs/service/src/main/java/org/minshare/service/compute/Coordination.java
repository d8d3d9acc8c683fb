package org.minshare.service.compute;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.minshare.messages.TaskKey;
import org.minshare.service.OutageException;

/** What a processor asks of the results service. Both calls block, and throw {@link OutageException} if it is down. */
interface Coordination {
    /** Returns the canonical instance of a job that is still running. */
    Optional<byte[]> instance(UUID jobId);

    /** Renews the leases of the tasks, and returns those that are still wanted. */
    List<TaskKey> renew(List<TaskKey> tasks);
}
