/** What every reader and writer of instances and answers shares. */
@NullMarked
package org.minshare.formats;

import org.jspecify.annotations.NullMarked;
