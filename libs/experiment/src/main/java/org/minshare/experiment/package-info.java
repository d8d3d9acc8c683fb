/** Compares the least sharing that three fairness rules need over a batch of instances. */
@NullMarked
package org.minshare.experiment;

import org.jspecify.annotations.NullMarked;
