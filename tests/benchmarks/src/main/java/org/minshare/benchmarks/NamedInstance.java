package org.minshare.benchmarks;

import org.minshare.model.Instance;

/** An instance with options, and a name that says how it was drawn. */
record NamedInstance(String name, Instance instance) {}
