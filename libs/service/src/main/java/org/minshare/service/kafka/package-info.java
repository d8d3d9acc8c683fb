/** Topics, publishing, and what happens to a record that can't be handled. */
@NullMarked
package org.minshare.service.kafka;

import org.jspecify.annotations.NullMarked;
