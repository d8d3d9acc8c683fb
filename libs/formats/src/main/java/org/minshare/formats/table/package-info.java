/** The steps from a CSV, TSV or xlsx file to an instance. {@link Tables} is the entry. */
@NullMarked
package org.minshare.formats.table;

import org.jspecify.annotations.NullMarked;
