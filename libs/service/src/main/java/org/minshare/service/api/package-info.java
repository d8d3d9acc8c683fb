/** The results service's internal routes, as it serves them and as the other services call them. */
@NullMarked
package org.minshare.service.api;

import org.jspecify.annotations.NullMarked;
