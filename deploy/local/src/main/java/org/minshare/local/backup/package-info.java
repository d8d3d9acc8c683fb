/** Backups: every table of the database in one file, which any version of PostgreSQL can take back. */
@NullMarked
package org.minshare.local.backup;

import org.jspecify.annotations.NullMarked;
