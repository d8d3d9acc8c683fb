/** Pareto weights: who bids for each object, and the limits that a consumption graph puts on the weights. */
@NullMarked
package org.minshare.core.weights;

import org.jspecify.annotations.NullMarked;
