package org.minshare.results;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings of the results service alone. */
@ConfigMapping(prefix = "minshare")
public interface ResultsSettings {
    /** How many jobs may be unfinished at once. */
    @WithDefault("2000")
    int queueDepth();

    /** How many tasks are under way for each live enumerator and worker. */
    @WithDefault("24")
    int tasksPerProcess();

    /** Jobs and polls that ended more than this many days ago are deleted. Without it, nothing is. */
    Optional<Double> retentionDays();
}
