/** A PostgreSQL server on loopback, from binaries that come as Maven artifacts. */
@NullMarked
package org.minshare.local.postgres;

import org.jspecify.annotations.NullMarked;
