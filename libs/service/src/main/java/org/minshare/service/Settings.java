package org.minshare.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.minshare.messages.Topic;

/** The settings that the services share. {@code minshare.internal-token} is set by {@code MINSHARE_INTERNAL_TOKEN}. */
@ConfigMapping(prefix = "minshare")
public interface Settings {
    /** The secret that opens the results service's routes. */
    Optional<String> internalToken();

    /** The results services; the next is tried when one is down. */
    @WithDefault("http://127.0.0.1:8081")
    List<URI> resultsUrl();

    /** What the names of topics and consumer groups start with. Installations that share a Kafka each need their own. */
    @WithDefault(Topic.DEFAULT_PREFIX)
    String kafkaPrefix();

    /** The id of another database, or {@code any}, whose topics the results service may take over. */
    Optional<String> kafkaTakeOver();

    /** How many partitions tasks and graphs have, and so how many enumerators and workers can get work. */
    @WithDefault("16")
    int partitions();

    /** The replication factor of new topics, if not the broker's default. */
    Optional<Short> replicationFactor();

    /** Where a process notes the records it has in hand, to find out after a restart which one killed it. */
    @WithDefault("${java.io.tmpdir}/minshare-${user.name}")
    Path stateDir();

    /** How many tasks an enumerator or a worker computes at once. */
    @WithDefault("1")
    int threads();
}
