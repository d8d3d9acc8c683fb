/** What every part of the search shares: the partial graph, the requirements as rows, and the count of work. */
@NullMarked
package org.minshare.core.search;

import org.jspecify.annotations.NullMarked;
