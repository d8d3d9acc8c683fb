/** The service that turns tasks into batches of candidate consumption graphs. */
@NullMarked
package org.minshare.enumerator;

import org.jspecify.annotations.NullMarked;
