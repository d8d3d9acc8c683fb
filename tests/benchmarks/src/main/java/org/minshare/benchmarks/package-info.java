/** The benchmark: a section per question, each printing its method and a table. */
@NullMarked
package org.minshare.benchmarks;

import org.jspecify.annotations.NullMarked;
