/** An instance laid out for searching, and what a search looks for. */
@NullMarked
package org.minshare.core.problem;

import org.jspecify.annotations.NullMarked;
