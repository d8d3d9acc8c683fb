/** A job's life: stored, its tasks sent, its verdicts folded, ended. Each step is one transaction. */
@NullMarked
package org.minshare.results.search;

import org.jspecify.annotations.NullMarked;
