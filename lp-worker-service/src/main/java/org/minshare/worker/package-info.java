/** The service that turns batches of candidate graphs into verdicts. */
@NullMarked
package org.minshare.worker;

import org.jspecify.annotations.NullMarked;
