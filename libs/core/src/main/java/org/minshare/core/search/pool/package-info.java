/** The search among objects on whose relative worth the agents agree. */
@NullMarked
package org.minshare.core.search.pool;

import org.jspecify.annotations.NullMarked;
