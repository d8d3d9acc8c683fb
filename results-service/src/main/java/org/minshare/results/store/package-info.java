/** The tables, transactions, and word of changes between replicas. */
@NullMarked
package org.minshare.results.store;

import org.jspecify.annotations.NullMarked;
