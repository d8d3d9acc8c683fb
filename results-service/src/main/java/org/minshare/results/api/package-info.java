/** The internal routes, which the other three services call. */
@NullMarked
package org.minshare.results.api;

import org.jspecify.annotations.NullMarked;
