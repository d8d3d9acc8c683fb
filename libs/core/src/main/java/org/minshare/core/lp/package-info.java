/** What the engine asks of a linear-programming solver. */
@NullMarked
package org.minshare.core.lp;

import org.jspecify.annotations.NullMarked;
