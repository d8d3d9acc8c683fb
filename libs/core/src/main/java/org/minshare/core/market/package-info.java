/** Market clearing in exact fractions, which gives the competitive equilibrium and Pareto improvements. */
@NullMarked
package org.minshare.core.market;

import org.jspecify.annotations.NullMarked;
