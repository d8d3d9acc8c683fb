package org.minshare.messages;

import java.util.UUID;

/** The topics, in the order a job passes through them. Every key starts with a job's id. */
public enum Topic {
    /** A {@link Submission}, from the gateway to the results service. */
    INSTANCES("instances", "results-instances"),
    /** A {@link TaskMessage} that holds a task, for an enumerator. */
    TASKS("tasks", "enumerators"),
    /** A {@link TaskMessage} that holds a batch of candidate graphs or a task, for an LP worker. */
    GRAPHS("graphs", "lp-workers"),
    /** A {@link TaskMessage} that holds a verdict, for the results service. */
    VERDICTS("verdicts", "results-verdicts"),
    /** Any record that could not be handled, unchanged. The results service fails its job. */
    DEAD_LETTERS("dead-letters", "results-dead-letters");

    /** What the names of topics and consumer groups start with, unless it is configured. */
    public static final String DEFAULT_PREFIX = "minshare";

    /** The largest message on any topic. It travels in as many records as it needs. */
    public static final int MAX_MESSAGE_BYTES = 40 * 1024 * 1024;

    /** How many partitions instances and verdicts have, and so how many results services share the folding. */
    public static final int RESULTS_PARTITIONS = 4;

    /** The header of a dead letter that names the topic it came from. */
    public static final String ORIGIN_HEADER = "minshare-topic";

    /** The header of a dead letter that says what went wrong. */
    public static final String REASON_HEADER = "minshare-reason";

    private final String kafkaName;
    private final String consumerGroup;

    Topic(String kafkaName, String consumerGroup) {
        this.kafkaName = kafkaName;
        this.consumerGroup = consumerGroup;
    }

    /** Returns the partition of a job's instance and verdicts. One replica then has them all, and its engine cached. */
    public static int resultsPartition(UUID jobId) {
        return Math.floorMod(jobId.hashCode(), RESULTS_PARTITIONS);
    }

    public String kafkaName(String prefix) {
        return prefix + "." + kafkaName;
    }

    public String consumerGroup(String prefix) {
        return prefix + "-" + consumerGroup;
    }
}
