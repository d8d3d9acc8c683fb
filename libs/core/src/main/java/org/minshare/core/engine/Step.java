package org.minshare.core.engine;

import java.util.List;

/** A job's next state, and the tasks that are new in it. */
public record Step(State state, List<Task> tasks) {}
