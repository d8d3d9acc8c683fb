/** The linear relaxation of a node, and the dual simplex that solves it. */
@NullMarked
package org.minshare.core.search.simplex;

import org.jspecify.annotations.NullMarked;
