/** The service that stores jobs and steers their searches. It alone touches PostgreSQL. */
@NullMarked
package org.minshare.results;

import org.jspecify.annotations.NullMarked;
