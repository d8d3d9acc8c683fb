/** The competitive equilibrium. */
@NullMarked
package org.minshare.core.market;

import org.jspecify.annotations.NullMarked;
