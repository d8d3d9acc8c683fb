/** The gateway's HTTP API, as the commands use it. */
@NullMarked
package org.minshare.cli.remote;

import org.jspecify.annotations.NullMarked;
