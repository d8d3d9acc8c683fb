/** The pruning rules, one a class. */
@NullMarked
package org.minshare.core.search.rules;

import org.jspecify.annotations.NullMarked;
