package org.minshare.service.kafka;

import java.util.List;
import org.minshare.messages.Topic;
import org.minshare.service.OutageException;

/** What is known of Kafka, as of a second or two ago. No call blocks. */
public interface Cluster {
    /** Tells whether Kafka answers and has the topics. */
    boolean isUp();

    /** Throws an outage that says why, unless Kafka {@link #isUp}. */
    default void requireUp() {
        if (!isUp()) {
            throw new OutageException("Kafka");
        }
    }

    /** Throws an outage until the topics are known to belong to this process's database. */
    default void requireOwnTopics() {
        requireUp();
    }

    /** Keeps {@link #consumersOf} up to date for the topic. */
    void watch(Topic topic);

    /** Makes readiness wait until this process is in the topic's group. Its client id must start with its own id. */
    void expectToConsume(Topic topic);

    /** Returns the partitions of each consumer that has any: none while Kafka is down or the group rebalances. */
    List<List<Integer>> consumersOf(Topic topic);
}
