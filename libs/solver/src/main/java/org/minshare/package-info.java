/** The solver. With {@link org.minshare.model}, this is the whole public API. */
@NullMarked
package org.minshare;

import org.jspecify.annotations.NullMarked;
