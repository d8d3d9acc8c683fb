/** The command {@code minshare up}: the whole system on one machine, with no containers. */
@NullMarked
package org.minshare.local;

import org.jspecify.annotations.NullMarked;
