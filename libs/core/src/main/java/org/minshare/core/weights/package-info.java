/** Pareto weights: the limits that a graph puts on them, and the search for those that clear a market. */
@NullMarked
package org.minshare.core.weights;

import org.jspecify.annotations.NullMarked;
