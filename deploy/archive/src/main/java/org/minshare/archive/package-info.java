/** Packs the built project into one archive. */
@NullMarked
package org.minshare.archive;

import org.jspecify.annotations.NullMarked;
