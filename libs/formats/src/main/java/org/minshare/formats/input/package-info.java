/** Turns the bytes of any supported file into instances. */
@NullMarked
package org.minshare.formats.input;

import org.jspecify.annotations.NullMarked;
