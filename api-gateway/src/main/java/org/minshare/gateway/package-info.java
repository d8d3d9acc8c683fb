/** The HTTP API. It keeps no state: jobs go to Kafka, and are read from the results service. */
@NullMarked
package org.minshare.gateway;

import org.jspecify.annotations.NullMarked;
