/** The exact check that every allocation passes. It shares no logic with the search. */
@NullMarked
package org.minshare.core.certificate;

import org.jspecify.annotations.NullMarked;
