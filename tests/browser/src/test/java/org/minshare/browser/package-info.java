/** The web page, used in a real browser as an heir would use it. */
@NullMarked
package org.minshare.browser;

import org.jspecify.annotations.NullMarked;
