/** The depth-first search over partial consumption graphs. One pruning rule a class. */
@NullMarked
package org.minshare.core.search;

import org.jspecify.annotations.NullMarked;
