/** Instances, results and exact numbers: the values that the public API takes and gives. */
@NullMarked
package org.minshare.model;

import org.jspecify.annotations.NullMarked;
