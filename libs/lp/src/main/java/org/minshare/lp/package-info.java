/** Exact linear programming. GLOP proposes a basis, and integer arithmetic decides. */
@NullMarked
package org.minshare.lp;

import org.jspecify.annotations.NullMarked;
