/** What headings and names say, in several languages. */
@NullMarked
package org.minshare.formats.table.words;

import org.jspecify.annotations.NullMarked;
