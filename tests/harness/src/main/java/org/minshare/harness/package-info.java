/** Drives the built product from outside, for the system tests, the browser tests and the benchmark. */
@NullMarked
package org.minshare.harness;

import org.jspecify.annotations.NullMarked;
