/** The Pareto tools: verify, improve, analyze and list the fPO graphs. */
@NullMarked
package org.minshare.core.pareto;

import org.jspecify.annotations.NullMarked;
