/** Reads a request's body, query and headers, within the limits. */
@NullMarked
package org.minshare.gateway.request;

import org.jspecify.annotations.NullMarked;
