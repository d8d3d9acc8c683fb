/** Errors, memory limits and the client of the results service. */
@NullMarked
package org.minshare.service.http;

import org.jspecify.annotations.NullMarked;
