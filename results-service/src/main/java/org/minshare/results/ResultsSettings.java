package org.minshare.results;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The settings of the results service alone. */
@ConfigMapping(prefix = "minshare")
public interface ResultsSettings {
    /** How many jobs may be unfinished at once. */
    @WithDefault("2000")
    int queueDepth();

    /** How many tasks are under way for each live enumerator, or for each worker if those are more. */
    @WithDefault("24")
    int tasksPerProcess();
}
