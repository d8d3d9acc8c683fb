/** What every part of the core shares. Nothing under this package is public API. */
@NullMarked
package org.minshare.core;

import org.jspecify.annotations.NullMarked;
