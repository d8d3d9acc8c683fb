/** The three functions of a job (enumerate, evaluate, advance) and the messages between them. */
@NullMarked
package org.minshare.core.engine;

import org.jspecify.annotations.NullMarked;
