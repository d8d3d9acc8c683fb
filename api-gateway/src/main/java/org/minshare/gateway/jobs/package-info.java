/** The routes under /v1/jobs. */
@NullMarked
package org.minshare.gateway.jobs;

import org.jspecify.annotations.NullMarked;
