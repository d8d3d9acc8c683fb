/** The Kafka topics and the versioned records on them. */
@NullMarked
package org.minshare.messages;

import org.jspecify.annotations.NullMarked;
