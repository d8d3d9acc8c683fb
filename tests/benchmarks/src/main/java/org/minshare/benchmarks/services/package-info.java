/** Measures the services, as {@code minshare up} runs them. */
@NullMarked
package org.minshare.benchmarks.services;

import org.jspecify.annotations.NullMarked;
