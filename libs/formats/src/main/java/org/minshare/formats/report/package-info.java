/** Answers in plain words, for people and for spreadsheets. */
@NullMarked
package org.minshare.formats.report;

import org.jspecify.annotations.NullMarked;
