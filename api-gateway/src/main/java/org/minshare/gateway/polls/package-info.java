/** The public routes of polls and their ballots. The results service reads the bodies and decides who sees what. */
@NullMarked
package org.minshare.gateway.polls;

import org.jspecify.annotations.NullMarked;
