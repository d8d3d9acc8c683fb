/** The directory that holds all the state of {@code minshare up}. */
@NullMarked
package org.minshare.local.data;

import org.jspecify.annotations.NullMarked;
