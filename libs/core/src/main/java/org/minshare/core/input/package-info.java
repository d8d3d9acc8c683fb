/** The limits on input, and help for wording a refusal. */
@NullMarked
package org.minshare.core.input;

import org.jspecify.annotations.NullMarked;
