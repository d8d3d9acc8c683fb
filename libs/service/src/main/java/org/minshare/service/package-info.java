/** What the four services share. */
@NullMarked
package org.minshare.service;

import org.jspecify.annotations.NullMarked;
