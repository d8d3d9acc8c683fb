/** The limits on input, and help for wording a refusal. Internal, and below every other package. */
@NullMarked
package org.minshare.input;

import org.jspecify.annotations.NullMarked;
