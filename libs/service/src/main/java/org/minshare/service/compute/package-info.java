/** What an enumerator and an LP worker have in common: they share their cores between jobs, and keep no state. */
@NullMarked
package org.minshare.service.compute;

import org.jspecify.annotations.NullMarked;
