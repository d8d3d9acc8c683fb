/** Starts, watches and ends child processes. */
@NullMarked
package org.minshare.local.process;

import org.jspecify.annotations.NullMarked;
