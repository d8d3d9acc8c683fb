/** The command line: one class a command. */
@NullMarked
package org.minshare.cli;

import org.jspecify.annotations.NullMarked;
