package org.minshare.formats.table;

import java.util.List;

/**
 * A reason to think that some lines on the agents' side are no people.
 *
 * @param reason a sentence that names them
 */
record Suspicion(List<Line> lines, String reason) {}
