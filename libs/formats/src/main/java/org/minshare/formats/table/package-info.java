/** Tables as people save them. What is unclear is refused, and what is assumed or skipped is named. */
@NullMarked
package org.minshare.formats.table;

import org.jspecify.annotations.NullMarked;
