/** The depth-first search over partial consumption graphs: its nodes, its branching and its parts. */
@NullMarked
package org.minshare.core.search.tree;

import org.jspecify.annotations.NullMarked;
