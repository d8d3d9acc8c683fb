/** Who gets in. */
@NullMarked
package org.minshare.gateway.access;

import org.jspecify.annotations.NullMarked;
