/** What an enumerator and an LP worker have in common: they take turns between jobs, and keep no state. */
@NullMarked
package org.minshare.service.stage;

import org.jspecify.annotations.NullMarked;
