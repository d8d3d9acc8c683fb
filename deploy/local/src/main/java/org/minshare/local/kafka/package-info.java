/** A one-node Kafka cluster on loopback. */
@NullMarked
package org.minshare.local.kafka;

import org.jspecify.annotations.NullMarked;
