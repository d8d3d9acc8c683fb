/** Polls: each agent's values are collected in private, and become a job when the last agent submits. */
@NullMarked
package org.minshare.results.polls;

import org.jspecify.annotations.NullMarked;
